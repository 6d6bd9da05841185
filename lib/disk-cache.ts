import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { deserialize, serialize } from 'node:v8';

export interface CacheEntry<Value> {
  read: () => Value | undefined;
  /** Gives `value` back. */
  write: (value: Value) => Value;
}

/**
 * A place for a slow result, shared by the processes of a build or a test run and by later ones.
 * The result may depend only on `inputs`, the code in lib/ and the installed packages:
 * scripts/build/cache-folder.ts names a new folder when those last two change. With no folder,
 * nothing is kept.
 */
export function cacheEntry<Value>(kind: string, ...inputs: string[]): CacheEntry<Value> {
  const folder = process.env.HOOKBOOK_CACHE;
  if (!folder) return { read: () => undefined, write: (value) => value };

  const file = `${folder}/${kind}-${createHash('sha256').update(inputs.join('\0')).digest('hex')}`;
  return {
    read: () =>
      fs.existsSync(/* turbopackIgnore: true */ file)
        ? (deserialize(fs.readFileSync(/* turbopackIgnore: true */ file)) as Value)
        : undefined,
    write(value) {
      // Another process must never find half a file under the final name.
      const part = `${file}.${randomUUID()}`;
      fs.mkdirSync(folder, { recursive: true });
      fs.writeFileSync(part, serialize(value));
      fs.renameSync(part, file);
      return value;
    },
  };
}
