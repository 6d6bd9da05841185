import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import Chat from '@/content/guides/demo-network/chat-across-tabs/App';
import { Stage } from '@/content/guides/server-rendering/hydrate-a-width/Stage';
import { useUserName } from '@/content/guides/testing/test-a-request/useUserName';
import { useIdle } from '@/content/guides/writing-a-hook/kiosk-idle-options/useIdle';
import {
  TranslationsProvider,
  useTranslate,
} from '@/content/patterns/internationalization/basket-in-four-languages/useTranslate';
import { Walk } from '@/content/pitfalls/hydration-mismatch/mismatched-walk-distance/Walk.solution';
import Colleague from '@/content/react/use-effect/colleague-by-effect/App';
import UndoSend from '@/content/react/use-ref/undo-send-window/App';
import { advance, stubWebSocket } from '@/hooks/network.fake';

/** Renders `page`, and returns a function that hides it and shows it again. */
async function inActivity(page: React.ReactNode) {
  const tree = (mode) => <React.Activity mode={mode}>{page}</React.Activity>;
  const view = await act(async () => render(tree('visible')));
  return async () => {
    for (const mode of ['hidden', 'visible']) await act(async () => view.rerender(tree(mode)));
  };
}

// Readers copy these recipes, so they must hold where the library's hooks do. They use React 19.
describe.skipIf(React.version.startsWith('18.'))('recipes that write their own effects', () => {
  const UserName = () => useUserName(1).name;

  it.each([Colleague, UserName])('keep an answer through Activity: %#', async (Page) => {
    const fetch = vi.fn(async () => ({ ok: true, json: async () => ({ name: 'Amara' }) }));
    vi.stubGlobal('fetch', fetch);
    const hideAndShow = await inActivity(<Page />);
    await hideAndShow();
    expect(document.body.textContent).not.toContain('Loading');
    expect(fetch).toHaveBeenCalledTimes(1);
  });

  it('do not stay on "Sending…" once the timer has gone', async () => {
    vi.useFakeTimers();
    const hideAndShow = await inActivity(<UndoSend />);
    fireEvent.click(screen.getByText('Send'));
    await hideAndShow();
    expect(screen.getByRole('status').textContent).toBe('Draft');
    fireEvent.click(screen.getByText('Send'));
    await advance(3000);
    await hideAndShow();
    expect(screen.getByRole('status').textContent).toBe('Sent');
  });

  it('stay idle through Activity, and report it once', async () => {
    vi.useFakeTimers();
    const onIdle = vi.fn();
    const Kiosk = () => String(useIdle(100, { onIdle }));
    const hideAndShow = await inActivity(<Kiosk />);
    await advance(100);
    await hideAndShow();
    expect(document.body.textContent).toBe('true');
    await advance(100);
    expect(onIdle).toHaveBeenCalledTimes(1);
  });

  it('do not begin a new wait already idle', async () => {
    vi.useFakeTimers();
    const { result, rerender } = renderHook((ms) => useIdle(ms), { initialProps: 100 });
    await advance(100);
    rerender(null);
    rerender(100);
    expect(result.current).toBe(false);
    await advance(100);
    expect(result.current).toBe(true);
  });

  it('do not say "Connected" before the new socket opens', async () => {
    const sockets = stubWebSocket();
    const hideAndShow = await inActivity(<Chat />);
    sockets[0].accept();
    await hideAndShow();
    expect(screen.getByRole('status').textContent).toBe('Connecting…');
  });

  it("put the server's HTML in place only once", async () => {
    const hideAndShow = await inActivity(
      <Stage>
        <h2>Ruler</h2>
      </Stage>,
    );
    const heading = screen.getByRole('heading');
    await hideAndShow();
    expect(screen.getByRole('heading')).toBe(heading);
  });

  it('read storage again when the page returns from the back/forward cache', () => {
    render(<Walk />);
    localStorage.setItem('unit', 'miles');
    fireEvent(window, new Event('pageshow'));
    expect(document.body.textContent).toContain('10 miles');
  });

  it('take any word as a placeholder', () => {
    const value = { locale: 'en', messages: { title: '{année} {constructor}' } };
    const { result } = renderHook(useTranslate, {
      wrapper: (props) => <TranslationsProvider value={value} {...props} />,
    });
    expect(result.current.t('title')).toBe('{année} {constructor}');
    expect(result.current.t('title', { année: '1965', constructor: 'Lotus' })).toBe('1965 Lotus');
  });
});
