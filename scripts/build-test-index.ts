// Rewrites the one file of scripts/build-sandbox.ts that depends on content/, for `npm run dev`.
import { getTestIndex } from '@/lib/test-index';
import { updateAsset } from './build/sandbox-assets';
import { contentMain } from './support/content-main';

contentMain(() => updateAsset('test-index.json', JSON.stringify(getTestIndex())));
