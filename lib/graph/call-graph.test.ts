import { describe, expect, it } from 'vitest';
import { callGraph } from './call-graph';
import { layOut, layOutMap } from './layout';
import { describeGraph, hookGraph, libraryGraph, neighbours } from '.';

const describeFiles = (files: Record<string, string>) =>
  describeGraph(callGraph(files, '/App.tsx'));

describe('callGraph', () => {
  it('follows components and hooks across files, and leaves out what is not used', () => {
    const graph = callGraph(
      {
        '/App.tsx': `
          import { memo } from 'react';
          import { useCart } from './useCart';
          const Row = memo(() => <li />);
          const Unused = () => null;
          export default function App() { useCart(); return <Row />; }`,
        '/useCart.ts': `
          import { useMemo } from 'react';
          import { useLocalStorage } from '@/hooks/useLocalStorage';
          export function useCart() { useLocalStorage('cart', []); useMemo(() => 1, []); }`,
      },
      '/App.tsx',
    );
    expect(graph.nodes.map(({ label, kind }) => `${label} ${kind}`)).toEqual([
      'App component',
      'useCart own',
      'Row component',
      'useLocalStorage library',
      'useMemo react',
    ]);
    expect(describeGraph(graph)).toEqual([
      'App uses useCart and Row.',
      'useCart uses useLocalStorage and useMemo.',
    ]);
  });

  it('tells a rebuilt hook from the React hook of the same name', () => {
    const { nodes } = callGraph(
      {
        '/App.tsx': `
          import * as React from 'react';
          import { useState as useCell } from 'react';
          function useRef() { return useCell({})[0]; }
          export default function App() { useRef(); React.useRef(); }`,
      },
      '/App.tsx',
    );
    expect(nodes.map(({ id }) => id)).toEqual([
      '/App.tsx:App',
      '/App.tsx:useRef',
      'react:useRef',
      'react:useState',
    ]);
  });

  it('sees hooks made by factories, and looks through constants', () => {
    expect(
      describeFiles({
        '/App.tsx': `
          import { withLogging, useToggle } from 'hookbook';
          const useLogged = withLogging(useToggle);
          function Step() { useLogged(); }
          const STEPS = [Step];
          function App() { return STEPS.map((Each) => <Each />); }
          export default App;`,
      }),
    ).toEqual([
      'App uses Step.',
      'Step uses useLogged.',
      'useLogged uses withLogging and useToggle.',
    ]);
  });

  it('ends on components that render each other', () => {
    const graph = callGraph(
      {
        '/App.tsx': `const Leaf = () => <App />; export default function App() { return <><App /><Leaf /></>; }`,
      },
      '/App.tsx',
    );
    expect(describeGraph(graph)).toEqual(['App uses Leaf.', 'Leaf uses App.']);
    expect(
      layOut(graph)
        .edges.map(({ path }) => path)
        .join(),
    ).not.toContain('NaN');
  });
});

describe('the library graph', () => {
  it('gives a hook its direct users and all its parts', () => {
    const graph = hookGraph('useFetch');
    const { builtFrom, usedBy } = neighbours(graph, 'useFetch');
    expect(builtFrom.length).toBeGreaterThan(0);
    expect(usedBy.map(({ id }) => id)).toContain('usePaginatedFetch');
    expect(graph.nodes.map(({ id }) => id)).not.toContain('useCounter');
  });

  it('is laid out inside its box with no node over another', () => {
    const { nodes, width, height } = layOutMap(libraryGraph());
    const outside = nodes.filter(
      (a) => a.x < 0 || a.y < 0 || a.x + a.width > width || a.y + a.height > height,
    );
    const covered = nodes.filter((a) =>
      nodes.some(
        (b) =>
          a !== b && a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < a.height,
      ),
    );
    expect({ outside, covered }).toEqual({ outside: [], covered: [] });
  });
});
