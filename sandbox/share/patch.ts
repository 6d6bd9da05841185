import { diffLines } from 'diff';

/**
 * Steps through the whole of an original text. A positive number keeps that many characters, a
 * negative one leaves that many out, and a string is put in.
 */
export type Patch = (number | string)[];

/** With more changed lines than this, comparing is slow and saves little. */
const MAX_CHANGED_LINES = 1000;

/** How many characters two texts share at their start and, in what is left, at their end. */
function sharedEnds(a: string, b: string): [start: number, end: number] {
  const most = Math.min(a.length, b.length);
  let start = 0;
  while (start < most && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < most && a.at(-1 - end) === b.at(-1 - end)) end++;
  return [start, end];
}

/** Gives `null` for texts that are too far apart. */
export function makePatch(original: string, text: string): Patch | null {
  const parts = diffLines(original, text, { maxEditLength: MAX_CHANGED_LINES });
  if (!parts) return null;

  const patch: Patch = [];
  let [kept, removed, added] = [0, '', ''];
  const endChange = (): void => {
    if (!removed && !added) return;
    const [start, end] = sharedEnds(removed, added);
    patch.push(kept + start, start + end - removed.length, added.slice(start, added.length - end));
    [kept, removed, added] = [end, '', ''];
  };
  for (const part of parts) {
    if (part.removed) removed += part.value;
    else if (part.added) added += part.value;
    else {
      endChange();
      kept += part.value.length;
    }
  }
  endChange();
  return [...patch, kept].filter(Boolean);
}

/** Gives `null` if the patch was made for a text of another length. */
export function applyPatch(original: string, patch: Patch): string | null {
  let text = '';
  let at = 0;
  for (const step of patch) {
    if (typeof step === 'string') text += step;
    else {
      if (step > 0) text += original.slice(at, at + step);
      at += Math.abs(step);
    }
  }
  return at === original.length ? text : null;
}
