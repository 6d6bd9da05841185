import { ROOT, run } from '../support/commands';
import { publicHooks } from './hooks-index';

/** Every hook imports by name and by subpath, and one renders. */
export function checkImports(project: string): void {
  const code = `
    import assert from 'node:assert/strict';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import * as all from 'hookbook';
    for (const name of ${JSON.stringify(publicHooks(ROOT))}) {
      assert.equal(typeof all[name], 'function', name);
      assert.equal((await import('hookbook/' + name))[name], all[name], name);
    }
    assert.equal(renderToString(createElement(() => all.useCounter(7).count)), '7');`;
  run([process.execPath, '--input-type=module', '--eval', code], { cwd: project });
}
