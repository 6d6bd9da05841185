import fs from 'node:fs/promises';
import { getSnapshots, getSources } from '@/lib/snapshots';
import { publish } from '@/lib/snapshots/record';
import { SNAPSHOT_INDEX } from '@/sandbox/share/snapshots';
import { ASSETS, writeAsset } from './sandbox-assets';

/** Writes what old links and drafts need. Gives the index's name and version. */
export async function writePast(): Promise<[name: string, version: string]> {
  const { index, past } = publish(getSources(), getSnapshots());
  await fs.rm(`${ASSETS}/past`, { recursive: true, force: true });
  await fs.mkdir(`${ASSETS}/past`);
  for (const [name, text] of Object.entries(past)) await writeAsset(name, text);
  return writeAsset(SNAPSHOT_INDEX, JSON.stringify(index));
}
