import sharp from 'sharp';
import { expect, test } from 'vitest';
import { cardPath, pageMetadata } from '../metadata';
import { getRoutes } from '../routes';
import { drawCard } from './draw-card';
import { fitText } from './fit-text';
import { shape } from './typeface';

test('every route has its own title, description and card', () => {
  const routes = getRoutes();
  const repeats = (values) => values.filter((value, index) => values.indexOf(value) !== index);
  const titles = routes.map((route) => pageMetadata(route).title);
  expect(repeats(titles), 'titles used twice').toEqual([]);
  expect(repeats(routes.map(({ description }) => description)), 'descriptions used twice').toEqual(
    [],
  );
  expect(repeats(routes.map(({ path }) => cardPath(path)))).toEqual([]);
  expect(titles.filter((title) => Buffer.byteLength(title) > 70)).toEqual([]);
});

test('accents, quotes and markup characters have outlines, and an emoji is left out', () => {
  for (const face of ['display', 'body']) {
    const missing = [...'éñßŁőệЖλ“”‘’"<&>—…·€'].filter(
      (one) => !shape(one, face).shapes.includes('d="M'),
    );
    expect(missing).toEqual([]);
    expect(shape('e\u0301🎉', face)).toEqual(shape('é', face));
  }
});

test('text shrinks before it is cut, and a cut shows', () => {
  const space = {
    face: 'body',
    width: 300,
    options: [
      [40, 1],
      [20, 2],
    ],
  };
  expect(fitText('Short', space)).toEqual({ size: 40, lines: ['Short'] });
  const sentence = 'A sentence that needs a second line to fit';
  expect(fitText(sentence, space).lines.join(' ')).toBe(sentence);
  expect(fitText(sentence.repeat(3), space).lines).toEqual([
    expect.any(String),
    expect.stringMatching(/…$/),
  ]);
});

test.each(['W'.repeat(58), 'Ŵ“Él” <b> & Ångström’s '.repeat(30), 'useX'])(
  'text stays inside the margins of a small 1200×630 PNG (%#)',
  async (text) => {
    const png = await drawCard({ title: text, description: text, label: text, path: '/' });
    expect(await sharp(png).metadata()).toMatchObject({ format: 'png', width: 1200, height: 630 });
    expect(png.length).toBeLessThan(50_000);

    // Only text is bright in the green channel.
    const brightest = async (left, top, width, height) => {
      const part = await sharp(png)
        .extract({ left, top, width, height })
        .extractChannel(1)
        .raw()
        .toBuffer();
      return part.reduce((a, b) => Math.max(a, b));
    };
    expect(await brightest(80, 140, 1040, 370)).toBeGreaterThan(240);
    expect(await brightest(1125, 0, 75, 630)).toBeLessThan(100);
    expect(await brightest(20, 115, 1180, 20)).toBeLessThan(100);
    expect(await brightest(20, 515, 1180, 20)).toBeLessThan(100);
  },
);
