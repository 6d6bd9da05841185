const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Accents, and the vowel marks that Hebrew and Arabic are mostly typed without. */
const MARKS = /[\u0300-\u036f\u05b0-\u05bd\u05c1\u05c2\u064b-\u065f]/g;

/** What people type for letters that Unicode doesn't split into letter and accent. */
const PLAIN: Record<string, string> = {
  æ: 'ae',
  ð: 'd',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ŋ: 'n',
  ø: 'o',
  œ: 'oe',
  ß: 'ss',
  ŧ: 't',
  þ: 'th',
  // Greek writes σ this way at the end of a word, even of a half-typed one.
  ς: 'σ',
  // A phone's keyboard types these for an apostrophe.
  '‘': "'",
  '’': "'",
};
const UNSPLIT = /[æðđħıłŋøœßŧþς‘’]/g;

/** Drops case and accents, so that "Łódź" and "lodz" are the same text. */
export function fold(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(MARKS, '')
    .replace(UNSPLIT, (letter) => PLAIN[letter] ?? letter);
}
