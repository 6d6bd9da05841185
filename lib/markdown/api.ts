import type { RootContent, TableRow } from 'mdast';
import { getHookApi, type ApiTable } from '../api';
import { code, inline, label, paragraph } from './nodes';

/** What `<HookApi>` shows. */
export function apiMarkdown(name: string): RootContent[] {
  const { signatures, description, parameters, options, returns, types, aliases, examples } =
    getHookApi(name);
  return [
    code(signatures.join('\n'), 'ts'),
    paragraph(description),
    ...(parameters.length > 0
      ? table({ title: 'Parameters', description: '', fields: parameters, inherits: [] })
      : []),
    ...options.flatMap((each) => table({ ...each, title: `Fields of \`${each.title}\`` })),
    ...table({ ...returns, title: `Returns \`${returns.type}\`` }),
    ...types.flatMap((each) => table({ ...each, title: `\`${each.title}\`` })),
    ...aliases.map((alias) => code(alias, 'ts')),
    ...examples.map((example) => code(example, 'tsx', 'Example')),
  ];
}

function table({ title, description, fields, inherits }: ApiTable): RootContent[] {
  const rows = fields.map((field) =>
    row([
      `\`${field.name}${field.optional ? '?' : ''}\``,
      `\`${field.type}\``,
      field.description.replaceAll('\n\n', ' ') +
        (field.defaultValue ? ` Default: ${field.defaultValue}` : ''),
    ]),
  );
  const nodes: RootContent[] = [label(title)];
  if (description) nodes.push(paragraph(description));
  if (rows.length > 0)
    nodes.push({ type: 'table', children: [row(['Name', 'Type', 'Meaning']), ...rows] });
  return [...nodes, ...inherits.map((type) => paragraph(`And every field of \`${type}\`.`))];
}

function row(cells: string[]): TableRow {
  return {
    type: 'tableRow',
    children: cells.map((text) => ({ type: 'tableCell', children: inline(text) })),
  };
}
