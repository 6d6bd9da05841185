import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import { format } from 'prettier/standalone';
import { transform } from 'sucrase';
import { applyEdits, readSourceFile, type Edit, type SourceFile } from './source-file';

// By source: many hooks share a helper, and formatting is the slow part.
const converted = new Map<string, Promise<string>>();

/** Removes the types, keeping comments and blank lines, and formats what is left. */
export function toJavaScript(path: string, source: string): Promise<string> {
  const result = converted.get(source) ?? convert(readSourceFile(path, source));
  converted.set(source, result);
  return result;
}

async function convert(file: SourceFile): Promise<string> {
  const { code } = transform(applyEdits(file.text, typeDeclarations(file)), {
    transforms: file.path.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'],
    jsxRuntime: 'preserve',
    disableESTransforms: true,
  });
  return format(code, { parser: 'babel', plugins: [babel, estree], singleQuote: true });
}

/**
 * Cuts each type with the comment above it, which would otherwise be left describing nothing. The
 * comments of overloads stay, above the function that implements them.
 */
function typeDeclarations({ statements, comments, text }: SourceFile): Edit[] {
  return statements.flatMap((statement): Edit[] => {
    const { type } =
      statement.type === 'ExportNamedDeclaration'
        ? (statement.declaration ?? statement)
        : statement;
    const [start, end] = statement.range;
    if (type === 'TSDeclareFunction') return [{ range: [start, end + 1], text: '' }];
    if (type !== 'TSInterfaceDeclaration' && type !== 'TSTypeAliasDeclaration') return [];
    const from = comments.reduceRight(
      (at, { range }) => (range[1] < at && text.slice(range[1], at) === '\n' ? range[0] : at),
      start,
    );
    return [{ range: [from, end], text: '' }];
  });
}
