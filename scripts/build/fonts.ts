import { create, type Font } from 'fontkit';
import fs from 'node:fs/promises';
import subsetFont from 'subset-font';
import { cacheEntry } from '../../lib/disk-cache';

/** Where app/fonts.ts finds them. */
const FOLDER = '.fonts';

/** The OpenType features to keep, by typeface. Ligatures alone are half of JetBrains Mono. */
const FEATURES = {
  inter: ['ccmp', 'kern', 'mark', 'tnum'],
  'jetbrains-mono': ['ccmp', 'mark'],
};
const WEIGHTS = { min: 400, max: 700 };
/** The entries of a font's name table that hold its licence. */
const LICENCE_NAMES = [0, 13, 14];

/** Writes the variable fonts with all of their characters, but only the weights and features in use. */
export async function trimFonts(): Promise<void> {
  await fs.mkdir(FOLDER, { recursive: true });
  for (const [name, keepFeatures] of Object.entries(FEATURES)) {
    const whole = await fs.readFile(
      `node_modules/@fontsource-variable/${name}/files/${name}-latin-wght-normal.woff2`,
    );
    const characters = String.fromCodePoint(...(create(whole) as Font).characterSet);
    const options = {
      targetFormat: 'woff2' as const,
      variationAxes: { wght: WEIGHTS },
      preserveNameIds: LICENCE_NAMES,
      keepFeatures,
    };
    const kept = cacheEntry<Buffer>('font', name, characters, JSON.stringify(options));
    const trimmed = kept.read() ?? kept.write(await subsetFont(whole, characters, options));
    await fs.writeFile(`${FOLDER}/${name}.woff2`, trimmed);
  }
}
