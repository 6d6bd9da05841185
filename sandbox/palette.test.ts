import { expect, it } from 'vitest';
import { CODE_COLOURS, DEMO_COLOURS, STATUS_COLOURS } from './palette';

const all = Object.entries({ ...DEMO_COLOURS, ...STATUS_COLOURS, ...CODE_COLOURS });
const [light, dark] = [0, 1].map((theme) =>
  Object.fromEntries(all.map(([name, pair]) => [name, pair[theme].slice(1)])),
);

/** As WCAG 2 defines it. */
function luminance(hex: string) {
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const channel = parseInt(hex.slice(index * 2, index * 2 + 2), 16) / 255;
    return (
      sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4)
    );
  }, 0);
}

it.each([
  ['light', light],
  ['dark', dark],
])('gives all %s text a contrast of 4.5 on every background', (_, colours) => {
  const names = Object.keys(colours);
  const backgrounds = names.filter((name) => /^(page|surface|sunken)$|-soft$/.test(name));
  const texts = names.filter((name) =>
    /^(ink|muted|accent|danger|warning|success)$|^code-/.test(name),
  );
  expect([backgrounds.length, texts.length]).toEqual([7, 15]);

  const pairs = [
    ['on-accent', 'accent'],
    ...texts.flatMap((text) => backgrounds.map((background) => [text, background])),
  ];
  const faint = pairs.filter((pair) => {
    const levels = pair.map((name) => luminance(colours[name]) + 0.05);
    return Math.max(...levels) / Math.min(...levels) < 4.5;
  });
  expect(faint).toEqual([]);
});
