import type { Files } from '@/sandbox/project';

/** What every download takes from this repository. The build writes it to download-kit.json. */
export interface DownloadKit {
  baseCss: string;
  /** The demo network's source, by its path inside sandbox/network/. */
  network: Files;
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
}
