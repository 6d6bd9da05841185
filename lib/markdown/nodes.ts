import type { Code, Paragraph, PhrasingContent } from 'mdast';

/** Text in which backticks mark code. */
export function inline(text: string): PhrasingContent[] {
  return text
    .split(/`([^`]+)`/)
    .map((value, index) => ({ type: index % 2 === 0 ? 'text' : 'inlineCode', value }));
}

export function paragraph(text: string): Paragraph {
  return { type: 'paragraph', children: inline(text) };
}

export function label(text: string): Paragraph {
  return { type: 'paragraph', children: [{ type: 'strong', children: inline(text) }] };
}

export function code(source: string, lang: string, title?: string): Code {
  return { type: 'code', lang, meta: title && `title="${title}"`, value: source.trimEnd() };
}
