import { markChanged } from './history';
import { hasRendered } from './instances';
import { MAX_LEAKS } from './limits';
import type { Leak, Place } from './messages';
import { callersOf, placeOf } from './stack';
import { label } from './values';

/** Something that the reader's code started, and that goes on until it is stopped. */
export interface Resource extends Pick<Leak, 'kind' | 'label' | 'place'> {
  /** For one that can end without a call that the Inspector sees. */
  isAlive?(): boolean;
}

const MAX_TRACKED = 5000;

const tracked = new Map<Resource, { atLoad: boolean }>();
/** All that has been seen alive since the unmount, or `null` while the app is mounted. */
let found: Map<string, Leak> | null = null;

/** The line that called `callee`, if it is the reader's. React's own timers are not leaks. */
export function readerCalling(callee: (...args: never[]) => unknown): Place | undefined {
  const [caller] = callersOf(callee, 1);
  return caller ? placeOf(caller) : undefined;
}

export function track(resource: Resource): Resource {
  if (tracked.size >= MAX_TRACKED) {
    // The ended go first, then the oldest.
    for (const old of tracked.keys()) if (old.isAlive?.() === false) tracked.delete(old);
    for (const old of [...tracked.keys()].slice(0, -MAX_TRACKED / 2)) tracked.delete(old);
  }
  tracked.set(resource, { atLoad: !hasRendered() });
  if (found) markChanged();
  return resource;
}

export function release(resource: Resource | undefined): void {
  if (resource && tracked.delete(resource) && found) markChanged();
}

export function lookForLeaks(on: boolean): void {
  found = on ? new Map() : null;
  readLeaks();
  markChanged();
}

/** One entry for each line and kind of thing that it made. */
export function readLeaks(): Leak[] | null {
  if (!found) return null;
  for (const leak of found.values()) leak.alive = 0;
  for (const [{ isAlive, kind, place, label: text }, { atLoad }] of tracked) {
    if (isAlive?.() === false) continue;
    const key = `${place.path}:${place.line}:${text}`;
    const known = found.get(key);
    if (known) known.alive++;
    else if (found.size < MAX_LEAKS) {
      found.set(key, { kind, label: label(text), place, atLoad, alive: 1 });
    }
  }
  return [...found.values()];
}
