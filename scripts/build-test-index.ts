// Rewrites the one file of scripts/build-sandbox.ts that depends on content/, for `npm run dev`.
import { ContentError } from '@/lib/catalogue';
import { getTestIndex } from '@/lib/test-index';
import { updateAsset } from './build/sandbox-assets';

try {
  await updateAsset('test-index.json', JSON.stringify(getTestIndex()));
} catch (error) {
  if (!(error instanceof ContentError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
