// Writes what Next's build takes as given: the scripts of frames and workers, and their data.
import { build, type Plugin } from 'esbuild';
import fs from 'node:fs/promises';
import { getLibrary, getLibraryTests, getRecipeProject, getRecipes } from '@/lib/catalogue';
import { readDownloadKit } from '@/lib/download-kit';
import { getCurrentSnapshot } from '@/lib/snapshots';
import { getTestIndex } from '@/lib/test-index';
import { BUNDLES, type SandboxBundle } from '@/sandbox/bundles';
import { buildAssist } from './assist/build';
import { writePast } from './build/past';
import { ASSETS, writeAsset } from './build/sandbox-assets';
import { contentMain } from './support/content-main';

/** Points imports of React at the copy that the runtime has already loaded. */
const sharedReact: Plugin = {
  name: 'shared-react',
  setup(builder) {
    builder.onResolve(
      { filter: /^(react(\/jsx(-dev)?-runtime)?|react-dom(\/client)?)$/ },
      ({ path }) => ({
        path,
        namespace: 'shared',
      }),
    );
    builder.onLoad({ filter: /./, namespace: 'shared' }, ({ path }) => ({
      contents: `module.exports = self.__hookbook.packages[${JSON.stringify(path)}];`,
    }));
  },
};

async function bundle({ entry, sharesReact, external }: SandboxBundle): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    external,
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    target: 'es2022',
    loader: { '.css': 'text' },
    // React's warnings and StrictMode's double runs exist only in its development build.
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: sharesReact ? [sharedReact] : [],
  });
  return outputFiles[0]?.text ?? '';
}

contentMain(async () => {
  await fs.mkdir(ASSETS, { recursive: true });
  const { snapshot } = getCurrentSnapshot();
  const versions = await Promise.all([
    ...Object.entries(BUNDLES).map(async ([name, source]) =>
      writeAsset(name, await bundle(source)),
    ),
    writeAsset('library.json', JSON.stringify({ snapshot, files: getLibrary() })),
    writeAsset('library-tests.json', JSON.stringify({ snapshot, files: getLibraryTests() })),
    writePast(),
    writeAsset('download-kit.json', JSON.stringify(readDownloadKit())),
    writeAsset('test-index.json', JSON.stringify(getTestIndex())),
    ...Object.entries(await buildAssist()).map(([name, text]) => writeAsset(`${name}.js`, text)),
  ]);
  await writeAsset('versions.json', JSON.stringify(Object.fromEntries(versions)));

  // Finds authoring mistakes now, so that they are told plainly, and before the slow part.
  for (const { id } of getRecipes()) getRecipeProject(id);
});
