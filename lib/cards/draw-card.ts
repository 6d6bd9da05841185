import sharp from 'sharp';
import { cacheEntry } from '../disk-cache';
import { CARD_SIZE, plainText, SITE_NAME } from '../metadata';
import type { Route } from '../routes';
import { fitText, type Space } from './fit-text';
import { indexedPng } from './png';
import { shape, type Face } from './typeface';

const { width, height } = CARD_SIZE;
const MARGIN = 80;

const TITLE: Space = {
  face: 'display',
  width: 1000,
  options: [
    [104, 1],
    [84, 1],
    [76, 2],
    [64, 2],
    [52, 3],
  ],
};
const DESCRIPTION: Space = {
  face: 'body',
  width: 900,
  options: [
    [36, 2],
    [32, 3],
    [28, 4],
  ],
};
const LABEL: Space = {
  face: 'body',
  width: 1040,
  options: [
    [28, 1],
    [24, 1],
  ],
};

// A card is drawn in 16 greys, which then index a ramp from teal through mint to paper.
// Four bits a pixel make the file small and quick to compress.
const GREY = { ground: '#000', watermark: '#111', mint: '#aaa', pale: '#ddd', paper: '#fff' };
const RAMP = [
  [8, 62, 58],
  [111, 207, 194],
  [251, 248, 242],
] as const;
const PALETTE = Array.from({ length: 16 }, (_, grey) => {
  const [from, to, part] =
    grey <= 10 ? [RAMP[0], RAMP[1], grey / 10] : [RAMP[1], RAMP[2], (grey - 10) / 5];
  return from.map((start, channel) => Math.round(start + ((to[channel] ?? 0) - start) * part));
}).flat();

// The two parts of public/icon.svg.
const BOOK = '<path d="M8 1h19a2 2 0 0 1 2 2v26a2 2 0 0 1-2 2H8a5 5 0 0 1-5-5V6a5 5 0 0 1 5-5Z"/>';
const HOOK =
  '<g fill="none" stroke-width="2.4" stroke-linecap="round" stroke-linejoin="round"><circle cx="20" cy="8.5" r="2.4"/><path d="M20 11v9.5a5 5 0 0 1-10 0V17l2.6 2.4"/></g>';

function line(
  text: string,
  face: Face,
  size: number,
  fill: string,
  baseline: number,
  x: number = MARGIN,
): string {
  return `<g fill="${fill}" transform="translate(${x} ${baseline}) scale(${size})">${shape(text, face).shapes}</g>`;
}

function cardSvg(route: Route): string {
  const title = fitText(route.title, TITLE);
  const description = fitText(plainText(route.description), DESCRIPTION);
  const label = fitText(route.label ?? 'Learn a hook, try it, take it home', LABEL);

  const titleStep = title.size * 1.12;
  const textStep = description.size * 1.4;
  const titleHeight = title.lines.length * titleStep + 22;
  const top = 322 - (titleHeight + description.lines.length * textStep) / 2;

  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
    <rect width="${width}" height="${height}" fill="${GREY.ground}"/>
    <g stroke="${GREY.watermark}" transform="translate(590 -70) scale(24)">${HOOK}</g>
    <rect width="16" height="${height}" fill="${GREY.mint}"/>
    <g fill="${GREY.mint}" transform="translate(${MARGIN - 5} 58) scale(1.7)">${BOOK}<g stroke="${GREY.ground}">${HOOK}</g></g>
    ${line(SITE_NAME, 'display', 38, GREY.paper, 99, MARGIN + 60)}
    ${title.lines.map((text, row) => line(text, 'display', title.size, GREY.paper, top + (row + 0.8) * titleStep)).join('')}
    ${description.lines.map((text, row) => line(text, 'body', description.size, GREY.pale, top + titleHeight + (row + 0.75) * textStep)).join('')}
    ${line(label.lines.join(''), 'body', label.size, GREY.mint, height - 62)}
  </svg>`;
}

/** The PNG that a chat service shows under a link to the route. */
export async function drawCard(route: Route): Promise<Buffer> {
  const kept = cacheEntry<Buffer>('card', JSON.stringify(route));
  return kept.read() ?? kept.write(await cardPng(route));
}

async function cardPng(route: Route): Promise<Buffer> {
  const greys = await sharp(Buffer.from(cardSvg(route)))
    .extractChannel(0)
    .raw()
    .toBuffer();
  return indexedPng(greys, width, PALETTE);
}
