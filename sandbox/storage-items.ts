/** The characters, keys and values together, that one of a demo's storage areas may hold. */
export const STORAGE_QUOTA = 250_000;

/** Applies a change, where a `null` key clears and a `null` value removes. False if over quota. */
export function changeItems(
  items: Map<string, string>,
  key: string | null,
  value: string | null,
): boolean {
  if (key === null) items.clear();
  else if (value === null) items.delete(key);
  else {
    let size = key.length + value.length;
    for (const [other, text] of items) if (other !== key) size += other.length + text.length;
    if (size > STORAGE_QUOTA) return false;
    items.set(key, value);
  }
  return true;
}
