import path from 'node:path';
import { openSync, type Font } from 'fontkit';

/** A run of glyphs. Its measures are in ems, and `shapes` is SVG with the baseline at y = 0. */
interface Word {
  width: number;
  shapes: string;
}

/** In the order that they are tried for a character. */
const FILES = {
  display: [
    'fraunces-latin-600',
    'fraunces-latin-ext-600',
    'fraunces-vietnamese-600',
    'inter-cyrillic-600',
    'inter-greek-600',
  ],
  body: [
    'inter-latin-400',
    'inter-latin-ext-400',
    'inter-vietnamese-400',
    'inter-cyrillic-400',
    'inter-greek-400',
  ],
};

export type Face = keyof typeof FILES;

const fonts = new Map<string, Font>();
const words = new Map<string, Word>();

function loadFont(name: string): Font {
  const file = `node_modules/@fontsource/${name.split('-')[0]}/files/${name}-normal.woff2`;
  const font =
    fonts.get(name) ??
    (openSync(path.join(/* turbopackIgnore: true */ process.cwd(), file)) as Font);
  fonts.set(name, font);
  return font;
}

/** Splits text by the font that can draw it. A character that none has, such as an emoji, is left out. */
function runsOf(text: string, face: Face): { font: Font; text: string }[] {
  const runs: { font: Font; text: string }[] = [];
  for (const character of text.normalize('NFC')) {
    const code = character.codePointAt(0) ?? 0;
    const name = FILES[face].find((one) => loadFont(one).hasGlyphForCodePoint(code));
    if (!name) continue;
    const last = runs.at(-1);
    if (last?.font === loadFont(name)) last.text += character;
    else runs.push({ font: loadFont(name), text: character });
  }
  return runs;
}

function shapeWord(text: string, face: Face): Word {
  const word = { width: 0, shapes: '' };
  for (const { font, text: run } of runsOf(text, face)) {
    // Contextual alternates would turn the => of code into an arrow.
    const { glyphs, positions } = font.layout(run, { calt: false });
    const scale = 1 / font.unitsPerEm;
    glyphs.forEach((glyph, index) => {
      word.shapes += `<path transform="matrix(${scale} 0 0 ${-scale} ${word.width} 0)" d="${glyph.path.toSVG()}"/>`;
      word.width += (positions[index]?.xAdvance ?? 0) * scale;
    });
  }
  return word;
}

/** Turns a line into outlines, so that a card needs no installed font and holds no text to escape. */
export function shape(line: string, face: Face): Word {
  const shaped = { width: 0, shapes: '' };
  for (const text of line.split(/(?= )/)) {
    const word = words.get(face + text) ?? shapeWord(text, face);
    words.set(face + text, word);
    shaped.shapes += `<g transform="translate(${shaped.width})">${word.shapes}</g>`;
    shaped.width += word.width;
  }
  return shaped;
}
