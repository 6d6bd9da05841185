import { listDeep, readText } from '@/lib/catalogue/disk';
import { demoPalette } from '@/sandbox/palette';
import { isTestFile } from '@/sandbox/project';
import type { DownloadKit } from './browser/vite-project/kit';

/** A download asks for the versions that the site runs and is tested with. */
function versionsOf(...names: string[]): Record<string, string> {
  const { packages } = JSON.parse(readText('package-lock.json'));
  return Object.fromEntries(
    names.map((name) => [name, `~${packages[`node_modules/${name}`].version}`]),
  );
}

export function readDownloadKit(): DownloadKit {
  const paths = listDeep('sandbox/network').filter((path) => !isTestFile(path));
  return {
    baseCss: demoPalette() + readText('sandbox/frame/base.css'),
    network: Object.fromEntries(paths.map((path) => [path, readText(`sandbox/network${path}`)])),
    dependencies: versionsOf('react', 'react-dom'),
    devDependencies: versionsOf(
      '@types/react',
      '@types/react-dom',
      '@vitejs/plugin-react',
      'typescript',
      'vite',
    ),
  };
}
