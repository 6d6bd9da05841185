import { render } from '@testing-library/react';
import { version } from 'react';
import { version as domVersion } from 'react-dom';
import { version as serverVersion } from 'react-dom/server';
import { expect, it } from 'vitest';
import { useToggle } from '@/hooks/useToggle';

const expected = process.env.EXPECTED_REACT;

it(`runs on React ${expected}`, () => {
  const majors = [version, domVersion, serverVersion].map((text) => text.split('.')[0]);
  expect(majors).toEqual([expected, expected, expected]);
});

it('gives Testing Library and the hooks that same React', () => {
  // A hook throws unless its React is the renderer's.
  const Probe = () => String(useToggle(true)[0]);
  expect(render(<Probe />).container.textContent).toBe('true');
});
