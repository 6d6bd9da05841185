// @vitest-environment jsdom
import { afterEach, expect, test } from 'vitest';
import { listDrafts } from './draft-format';
import { hasDraft } from './saved-work';
import { DraftSaver } from './draft-saver';

afterEach(() => {
  localStorage.clear();
  sessionStorage.clear();
});

function resumed(id = 'cart', link?: string) {
  const copy = new DraftSaver(id, link);
  copy.resume();
  return copy;
}

const texts = () => listDrafts('cart').map(({ draft }) => draft?.files['/App.tsx']);

test('a version 1 draft keeps opening', () => {
  localStorage.setItem(
    'hookbook:draft:v1:cart:k3j9x0aa',
    '{"files":{"/App.tsx":"// é","/gone.ts":null},"savedAt":1772442000000}',
  );
  expect(resumed().draft).toEqual({
    files: { '/App.tsx': '// é', '/gone.ts': null },
    savedAt: 1772442000000,
  });
  expect(['cart', 'car', 'cart-total'].map(hasDraft)).toEqual([true, false, false]);
});

test('a damaged draft, or one in a later format, is left as it is', () => {
  localStorage.setItem('hookbook:draft:v1:cart:a', '{"files":');
  localStorage.setItem('hookbook:draft:v2:cart:a', 'later');
  const copy = resumed();
  expect(copy.draft).toBeNull();
  copy.save({ '/App.tsx': 'new' });
  copy.save({});
  expect({ ...localStorage }).toEqual({
    'hookbook:draft:v1:cart:a': '{"files":',
    'hookbook:draft:v2:cart:a': 'later',
  });
});

test('a copy never overwrites or removes work that it has not seen', () => {
  resumed().save({ '/App.tsx': 'start' });
  const [first, second, third] = [resumed(), resumed(), resumed()];
  first.save({ '/App.tsx': 'first' });
  second.save({ '/App.tsx': 'second' });
  third.save({});
  expect(texts().sort()).toEqual(['first', 'second']);
});

test('edits to a link come back in the same tab, and never as the reader’s own draft', () => {
  resumed('cart', 'link').save({ '/App.tsx': 'on top' });
  expect(resumed('cart', 'link').draft.files).toEqual({ '/App.tsx': 'on top' });
  expect(resumed().draft).toBeNull();
  sessionStorage.clear();
  expect(resumed('cart', 'link').draft).toBeNull();
  expect(texts()).toEqual(['on top']);
});

test('when storage is full the last saved draft stays, and saving goes on once there is room', () => {
  const copy = resumed();
  copy.save({ '/App.tsx': 'small' });
  copy.save({ '/App.tsx': 'x'.repeat(6e6) });
  expect([copy.failure, texts()]).toEqual(['full', ['small']]);
  copy.save({ '/App.tsx': 'small again' });
  expect([copy.failure, texts()]).toEqual([null, ['small again']]);
});
