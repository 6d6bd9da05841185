import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { npm, run } from '../support/commands';

const NEXT_APP = {
  'layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>;',
  // A server component that imports the package fails to build unless the hooks say 'use client'.
  'page.jsx': `
    import { useToggle } from 'hookbook';
    import Count from './Count';
    export default () => <Count label={typeof useToggle} />;`,
  'Count.jsx': `'use client';
    import { useCounter } from 'hookbook';
    import { useLocalStorage } from 'hookbook/useLocalStorage';
    export default function Count({ label }) {
      return <p>{[label, useCounter(7).count, useLocalStorage('key', 'kept')[0]].join()}</p>;
    }`,
};

/** An App Router project that uses the hooks builds, and prerenders what they return. */
export function checkNextApp(project: string): void {
  mkdirSync(path.join(project, 'app'));
  for (const [name, text] of Object.entries(NEXT_APP)) {
    writeFileSync(path.join(project, 'app', name), text);
  }
  writeFileSync(path.join(project, 'next.config.mjs'), "export default { output: 'export' };");
  run(npm('exec', '--no', '--', 'next', 'build'), { cwd: project });

  const out = path.join(project, 'out');
  assert.match(readFileSync(path.join(out, 'index.html'), 'utf8'), /<p>function,7,kept<\/p>/);
  const scripts = readdirSync(out, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(path.join(out, file), 'utf8'));
  assert(!scripts.some((text) => text.includes('canRedo')), 'The unused useUndoable was bundled.');
}
