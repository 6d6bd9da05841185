import { act, fireEvent, render, renderHook } from '@testing-library/react';
import { createElement } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { createReducerContext } from './createReducerContext';

const [Provider, useScore, useAdd] = createReducerContext(
  (score: number, points: number) => score + points,
  10,
  'Score',
);

function Score() {
  return `[${useScore()}]`;
}

function AddButton({ onRender }: { onRender?: () => void }) {
  const add = useAdd();
  onRender?.();
  return createElement('button', { onClick: () => add(1) });
}

describe('createReducerContext', () => {
  it('applies each action once and in order, in StrictMode too', () => {
    const { result } = renderHook(
      () => ({ score: useScore(), add: useAdd() }),
      {
        wrapper: Provider,
        reactStrictMode: true,
      },
    );
    const { add } = result.current;
    act(() => {
      add(1);
      add(2);
    });
    expect(result.current).toEqual({ score: 13, add });
  });

  it('renders the readers, but not a component that only dispatches', () => {
    const onRender = vi.fn();
    const { container, getByRole } = render(
      createElement(
        Provider,
        null,
        createElement(Score),
        createElement(Score),
        createElement(AddButton, { onRender }),
      ),
    );
    fireEvent.click(getByRole('button'));
    expect(container.textContent).toBe('[11][11]');
    expect(onRender).toHaveBeenCalledTimes(1);
  });

  it('gives each provider its own state, and reads initialState once', () => {
    const tree = (initialState: number) => [
      createElement(
        Provider,
        { key: 'a', initialState },
        createElement(Score),
        createElement(AddButton),
      ),
      createElement(Provider, { key: 'b' }, createElement(Score)),
    ];
    const { container, getByRole, rerender } = render(tree(0));
    fireEvent.click(getByRole('button'));
    rerender(tree(50));
    expect(container.textContent).toBe('[1][10]');
  });

  it('names the missing provider from either hook', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => renderHook(useScore)).toThrow('<ScoreProvider>');
    expect(() => renderHook(useAdd)).toThrow('<ScoreProvider>');
  });
});
