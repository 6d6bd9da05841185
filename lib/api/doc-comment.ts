import ts from 'typescript';

export interface DocComment {
  description: string;
  defaultValue?: string;
  returns?: string;
  parameters: Map<string, string>;
  examples: string[];
}

/** Reads the doc comment above a declaration. With none, every part is empty. */
export function readDocComment(node: ts.Node): DocComment {
  const doc = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  const tags = [...(doc?.tags ?? [])];
  const named = (name: string): string[] =>
    tags
      .filter((tag) => tag.tagName.text === name)
      .map((tag) => ts.getTextOfJSDocComment(tag.comment) ?? '');

  return {
    description: toProse(ts.getTextOfJSDocComment(doc?.comment)),
    defaultValue: named('defaultValue').map(toProse).map(markCode)[0],
    returns: named('returns').map(toProse)[0],
    parameters: new Map(
      tags
        .filter(ts.isJSDocParameterTag)
        .map((tag) => [tag.name.getText(), toProse(ts.getTextOfJSDocComment(tag.comment))]),
    ),
    examples: named('example').map((example) => example.replace(/^```.*$/gm, '').trim()),
  };
}

/** Joins wrapped lines, keeps paragraphs, and turns `{@link x}` into code. */
function toProse(text: string = ''): string {
  return text
    .replace(/\{@link\s+([^}]+?)\s*\}/g, '`$1`')
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.replace(/\s+/g, ' ').trim())
    .join('\n\n');
}

/** A default is code, unless it is a phrase such as "the window" or has its own backticks. */
function markCode(text: string): string {
  const isPhrase = text.includes('`') || /^(?!new )[A-Za-z']+ [A-Za-z]/.test(text);
  return isPhrase ? text : `\`${text}\``;
}
