import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';

export const ASSETS = 'public/sandbox';

/** Writes a file that pages fetch. Gives its name and version, as versions.json lists them. */
export async function writeAsset(
  name: string,
  text: string,
  folder: string = ASSETS,
): Promise<[name: string, version: string]> {
  await fs.writeFile(`${folder}/${name}`, text);
  return [name, createHash('sha256').update(text).digest('hex').slice(0, 10)];
}

/** Rewrites one file of an earlier build, with a new version so that pages fetch it again. */
export async function updateAsset(
  name: string,
  text: string,
  folder: string = ASSETS,
): Promise<void> {
  const [, version] = await writeAsset(name, text, folder);
  const versions: Record<string, string> = JSON.parse(
    await fs.readFile(`${folder}/versions.json`, 'utf8'),
  );
  if (versions[name] === version) return;
  await writeAsset('versions.json', JSON.stringify({ ...versions, [name]: version }), folder);
}
