import { expect, test } from 'vitest';
import { hookSlug } from './hook-slug';

test.each([
  ['useSeatCount', 'use-seat-count'],
  ['useURLState2', 'use-url-state2'],
  ['useBase64URL', 'use-base64-url'],
])('%s is at %s', (name, slug) => {
  expect(hookSlug(name)).toBe(slug);
});
