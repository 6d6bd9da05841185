// Next's payload describes a page to React. It is in the page's .txt files, and again in its HTML,
// cut into scripts at any point. Text here is read as Latin-1, so that a character is a byte.

const PIECE = /<script>self\.__next_f\.push\(\[1,("[^<]*")\]\)<\/script>/g;
const SEAM = String.raw`"\]\)</script>(?:(?!self\.__next_f)[^])*self\.__next_f\.push\(\[1,"`;

/** The payload in a page's scripts, in one piece. */
export function inlinePayload(html: string): string {
  const text = Buffer.from(html, 'latin1').toString();
  const pieces = [...text.matchAll(PIECE)].map(([, json = '""']) => JSON.parse(json) as string);
  return Buffer.from(pieces.join('')).toString('latin1');
}

/** Where one script ends in the middle of `word`, moves the rest of the word into that script. */
export function joinAcrossScripts(html: string, word: string): string {
  const letters = [...word].map((letter) => letter.replace(/\W/, '\\$&'));
  const cutWord = new RegExp(letters.join(`(?:${SEAM})?`), 'g');
  return html.replace(
    cutWord,
    (found) => word + (found.match(new RegExp(SEAM, 'g')) ?? []).join(''),
  );
}

/** The rows that start with their length, as `1a:T5,hello` does. The others end with a newline. */
export function textRows(payload: string): string[] {
  const row = /[\da-f]*:T([\da-f]+),|[^\n]*\n/y;
  const texts: string[] = [];
  for (let found = row.exec(payload); found; found = row.exec(payload)) {
    if (found[1] === undefined) continue;
    const start = row.lastIndex;
    row.lastIndex += parseInt(found[1], 16);
    texts.push(payload.slice(start, row.lastIndex));
  }
  return texts;
}
