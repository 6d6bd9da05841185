import { send } from './bridge';

/** Tells the page the document's title, now and whenever it changes. */
export function reportTitle(): void {
  let last: string | undefined;
  const report = (): void => {
    const title = document.title.slice(0, 1000);
    if (title !== last) send({ type: 'title', title });
    last = title;
  };
  // The whole head, since React adds a <title> element of its own when a component renders one.
  const changes = { childList: true, characterData: true, subtree: true };
  new MutationObserver(report).observe(document.head, changes);
  report();
}
