/** These listeners are on the window, so the demo's own handlers have had their turn. */
export function stayOnThisDocument(): void {
  addEventListener('click', (event) => {
    const link = event.target instanceof Element ? event.target.closest('a[href]') : null;
    if (!link || event.defaultPrevented) return;
    event.preventDefault();
    const href = link.getAttribute('href') ?? '';
    if (href.startsWith('#')) location.hash = href;
    else console.info(`A real page would now go to ${href}`);
  });
  addEventListener('submit', (event) => {
    if (event.defaultPrevented || (event.target as HTMLFormElement).method === 'dialog') return;
    event.preventDefault();
    console.info(
      'A real page would now submit the form and reload. Call preventDefault() to stay.',
    );
  });
}
