import { act } from '@testing-library/react';
import { createElement } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { useCurrentTime } from '@/hooks/useCurrentTime';
import { useFormattedDate } from '@/hooks/useFormattedDate';
import { useLocalStorage } from '@/hooks/useLocalStorage';
import { useSessionStorage } from '@/hooks/useSessionStorage';

/** Gives the server's text and the text after hydrating, which must raise no error. */
function hydrate(useText: () => string, becomeReader: () => void) {
  const app = createElement(() => createElement('p', null, useText()));
  const container = document.createElement('div');
  container.innerHTML = renderToString(app);
  const server = container.textContent;

  becomeReader();
  const onError = vi.spyOn(console, 'error');
  let root;
  act(() => {
    root = hydrateRoot(container, app, { onRecoverableError: console.error });
  });
  const client = container.textContent;
  act(() => root.unmount());
  expect(onError).not.toHaveBeenCalled();
  return [server, client];
}

afterEach(() => {
  localStorage.clear();
  sessionStorage.clear();
});

describe('hydrating where the browser differs from the server', () => {
  it.each([
    ['localStorage', useLocalStorage],
    ['sessionStorage', useSessionStorage],
  ])('shows what is in %s straight after', (area, useStorage) => {
    const texts = hydrate(
      () => useStorage('unit', 'km')[0],
      () => window[area].setItem('unit', '"miles"'),
    );
    expect(texts).toEqual(['km', 'miles']);
  });

  it("shows the reader's time straight after", () => {
    vi.useFakeTimers({ now: 1000 });
    const texts = hydrate(
      () => String(useCurrentTime()?.getTime() ?? null),
      () => vi.setSystemTime(5000),
    );
    expect(texts).toEqual(['null', '5000']);
  });

  it("shows a date in the reader's language and zone straight after", () => {
    const Real = Intl.DateTimeFormat;
    const texts = hydrate(
      () => useFormattedDate('2026-03-01T02:00:00Z', { dateStyle: 'long' }),
      () =>
        vi.spyOn(Intl, 'DateTimeFormat').mockImplementation(function (locale, options) {
          return new Real(locale.length ? locale : 'de', { timeZone: 'America/Lima', ...options });
        }),
    );
    expect(texts).toEqual(['March 1, 2026', '28. Februar 2026']);
  });
});
