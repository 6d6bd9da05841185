import * as React from 'react';
import * as compilerRuntime from 'react/compiler-runtime';
import * as jsxDevRuntime from 'react/jsx-dev-runtime';
import * as jsxRuntime from 'react/jsx-runtime';
import * as ReactDOM from 'react-dom';
import * as client from 'react-dom/client';
import { packages } from './bridge';

let mountedItself = false;

/** Whether the reader's code has made a React root of its own. */
export function hasOwnRoot(): boolean {
  return mountedItself;
}

function noticed<Args extends unknown[], Root>(create: (...args: Args) => Root): typeof create {
  return (...args) => {
    mountedItself = true;
    return create(...args);
  };
}

export function provideReact(): void {
  const provided = {
    react: React,
    'react/compiler-runtime': compilerRuntime,
    'react/jsx-dev-runtime': jsxDevRuntime,
    'react/jsx-runtime': jsxRuntime,
    'react-dom': ReactDOM,
    'react-dom/client': {
      ...client,
      createRoot: noticed(client.createRoot),
      hydrateRoot: noticed(client.hydrateRoot),
    },
  };
  // Plain copies, as CommonJS gives them: `import React from 'react'` then gets the whole object.
  for (const [name, exports] of Object.entries(provided)) packages[name] = { ...exports };
}
