import { expect, test } from 'vitest';
import { MAX_BYTES } from '../../changes';
import { fileImports } from './imports';

test('finds the files that half-typed code imports, in each way of importing', () => {
  const code = `import React from 'react';
    import { useA, type B, useC as c } from "hookbook";
    import './a.css';
    export * from '@/hooks/useD';
    const e = import( './e' ), f = require('../f'); <div`;
  expect(fileImports(code).sort()).toEqual(
    ['../f', './a.css', './e', '@/hooks/useA', '@/hooks/useC', '@/hooks/useD'].sort(),
  );
});

test.each(['from', '{', '{}', "from '"])(
  'gets through the largest file of spaces after %s',
  (start) => {
    expect(fileImports(start.padEnd(MAX_BYTES))).toEqual([]);
  },
);
