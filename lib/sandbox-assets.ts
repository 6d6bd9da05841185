import type { AssetManifest } from '@/sandbox/download/assets';
import { readText } from './catalogue/disk';
import { BASE_PATH } from './browser/site-url';

/** Describes what scripts/build-sandbox.ts wrote. */
export function getAssetManifest(): AssetManifest {
  return { basePath: BASE_PATH, versions: JSON.parse(readText('public/sandbox/versions.json')) };
}
