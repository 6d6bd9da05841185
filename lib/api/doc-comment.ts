import ts from 'typescript';

export interface DocComment {
  description: string;
  defaultValue?: string;
  returns?: string;
  parameters: Map<string, string>;
  examples: string[];
}

const BLOCK_TAG =
  /^ *(?=@(?:example|param|returns|defaultValue|typeParam|template|throws|remarks|see|deprecated)\s)/m;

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
    examples: doc ? readExamples(doc) : [],
  };
}

/** Read from the comment's text: TypeScript takes an `@` in the code for the start of a tag. */
function readExamples(doc: ts.JSDoc): string[] {
  return doc
    .getText()
    .slice('/**'.length, -'*/'.length)
    .replace(/^[ \t]*\* ?/gm, '')
    .split(BLOCK_TAG)
    .filter((block) => block.startsWith('@example'))
    .map((block) =>
      block
        .slice('@example'.length)
        .replace(/^ ?```.*$/gm, '')
        .trim(),
    );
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
