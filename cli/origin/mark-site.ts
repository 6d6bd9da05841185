import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { STAND_IN_ORIGIN } from '../../lib/browser/site-url';
import { parseSiteUrl } from '../../lib/parse-site-url.mjs';
import { UserError } from '../main';
import type { BuiltOrigin } from '../stamp';
import { inlinePayload, joinAcrossScripts, textRows } from './rsc-payload';

/** Files that are named or versioned by their content, so nothing may change them. */
const FINAL = /^(_next|sandbox)\//;

/**
 * Replaces the stand-in origin in an export with the real one, and gives the places. They are byte
 * offsets, so this has to be the last step of a build that changes a page.
 */
export function markSite(site: string, siteUrl: string | undefined): BuiltOrigin {
  const { origin } = parseSiteUrl(siteUrl);
  const marks: BuiltOrigin['marks'] = {};
  for (const entry of readdirSync(site, { recursive: true, encoding: 'utf8' }).sort()) {
    const name = entry.replaceAll(path.sep, '/');
    const file = path.join(site, entry);
    if (FINAL.test(name) || !statSync(file).isFile()) continue;

    const parts = splitAtStandIns(name, readFileSync(file, 'latin1'));
    if (parts.length === 1) continue;
    writeFileSync(file, parts.join(origin), 'latin1');
    let offset = -origin.length;
    marks[name] = parts.slice(0, -1).map((part) => (offset += origin.length + part.length));
  }
  return { value: origin, chosen: Boolean(siteUrl?.trim()), marks };
}

function splitAtStandIns(name: string, text: string): string[] {
  const isPage = name.endsWith('.html');
  const payload = isPage ? inlinePayload(text) : name.endsWith('.txt') ? text : '';
  // An origin of another length would make such a row's length wrong, and React could read no more.
  if (textRows(payload).some((row) => row.includes(STAND_IN_ORIGIN))) {
    throw new UserError(
      `In ${name}, the result of absoluteUrl() is part of a string of 1,024 characters or more, where the origin can't be changed. Pass the address to React as a string of its own.`,
    );
  }
  return (isPage ? joinAcrossScripts(text, STAND_IN_ORIGIN) : text).split(STAND_IN_ORIGIN);
}
