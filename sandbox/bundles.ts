export interface SandboxBundle {
  entry: string;
  /** Takes React from the runtime, so it must run after it. */
  sharesReact?: boolean;
  /** Node's modules that a library mentions, and never loads in a browser. */
  external?: string[];
}

/** The script that a run needs, ahead of React, to be inspected. */
export const INSPECTOR_SCRIPT = 'inspector.js';

/** The scripts that are built into public/sandbox/, by file name. */
export const BUNDLES: Record<string, SandboxBundle> = {
  'runtime.js': { entry: 'sandbox/frame/runtime.ts' },
  [INSPECTOR_SCRIPT]: { entry: 'sandbox/inspector/prelude.ts' },
  'server-packages.js': { entry: 'sandbox/frame/server-packages.ts', sharesReact: true },
  'test-runtime.js': { entry: 'sandbox/testing/runtime.ts', external: ['util'] },
};
