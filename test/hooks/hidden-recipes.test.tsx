import { act } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { useOfflineData } from '@/content/patterns/effect-composition/contacts-on-a-train/useOfflineData';
import { useAppLifecycle } from '@/content/patterns/lifecycle-composition/back-office-lifecycle/useAppLifecycle';
import { advance, stubFetch } from '@/hooks/network.fake';
import { isReact18, renderInActivity } from './hidden';

describe.skipIf(isReact18)('recipes under Activity', () => {
  it('useOfflineData does not give an old copy a new date', async () => {
    vi.useFakeTimers({ now: 1000 });
    const requests = stubFetch();
    const { hide, show } = renderInActivity(() => useOfflineData('/card'));
    await requests[0].respond({ name: 'Amara' });
    await hide();
    await advance(60_000);
    await show();
    expect(JSON.parse(localStorage.getItem('copy:v1:/card')).savedAt).toBe(1000);
  });

  it('useAppLifecycle reloads once for a reconnection that it was hidden for', async () => {
    const reload = vi.fn();
    const online = vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
    const { hide, show } = renderInActivity(() => useAppLifecycle('Orders', reload));
    await hide();
    online.mockReturnValue(true);
    act(() => void window.dispatchEvent(new Event('online')));
    for (const step of [show, hide, show]) await step();
    expect(reload).toHaveBeenCalledTimes(1);
  });
});
