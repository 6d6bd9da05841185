import { render } from '@testing-library/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import { useSubscription } from '@/hooks/useSubscription';

it('hydrates from the server snapshot, then shows the real one', () => {
  const source = {
    subscribe: () => () => {},
    getSnapshot: () => 'real',
    getServerSnapshot: () => 'server',
  };
  const App = () => useSubscription(source, (text) => [text.toUpperCase()]);
  const error = vi.spyOn(console, 'error');
  const onRecoverableError = vi.fn();

  const container = document.createElement('div');
  container.innerHTML = renderToString(createElement(App));
  expect(container.textContent).toBe('SERVER');

  render(createElement(App), { container, hydrate: true, onRecoverableError });
  expect(container.textContent).toBe('REAL');
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(error).not.toHaveBeenCalled();
});
