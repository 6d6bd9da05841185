import { shape, type Face } from './typeface';

export interface Space {
  face: Face;
  width: number;
  /** Font sizes to try, largest first, each with the lines that there is room for. */
  options: [size: number, lines: number][];
}

export interface FittedText {
  size: number;
  lines: string[];
}

type Fits = (line: string) => boolean;

function wrap(words: string[], fits: Fits): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Cuts a word that is wider than a line into pieces that are not. */
function breakWord(word: string, fits: Fits): string[] {
  if (fits(word)) return [word];
  const pieces = [''];
  for (const character of word) {
    if (fits(pieces.at(-1) + character)) pieces[pieces.length - 1] += character;
    else pieces.push(character);
  }
  return pieces;
}

/** Wraps text at the largest size that holds it. At the smallest, it ends in an ellipsis if it must. */
export function fitText(text: string, { face, width, options }: Space): FittedText {
  const words = text.trim().split(/\s+/);
  const fitsAt =
    (size: number): Fits =>
    (line) =>
      shape(line, face).width * size <= width;
  for (const [size, most] of options) {
    const lines = wrap(words, fitsAt(size));
    if (lines.length <= most && lines.every(fitsAt(size))) return { size, lines };
  }

  const [size, most] = options.at(-1) ?? [0, 0];
  const fits: Fits = (line) => fitsAt(size)(`${line}…`);
  const all = wrap(
    words.flatMap((word) => breakWord(word, fits)),
    fits,
  );
  const lines = all.slice(0, most);
  if (all.length > most) lines[most - 1] += '…';
  return { size, lines };
}
