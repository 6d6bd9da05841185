import { expect, test } from '../support/claims';

test.use({ recipeId: 'request-bench' });

const app = (script: string) => `${script}\nexport default function App() { return null; }`;

test('settings apply from the first request of a run, until Reset', async ({ recipe, demo }) => {
  const { network } = recipe;
  await recipe.freezeTime();
  await network.setLatency(1000);
  await network.failNext();
  await recipe.edit('/App.tsx', app(`fetch('/api/users/1');`));
  const rows = await network.rows();
  await recipe.advance(1000);
  await expect(rows).toHaveText(['GET /api/users/1 500 1000 ms']);

  await recipe.reload();
  await recipe.advance(1000);
  await expect(rows).toHaveText(['GET /api/users/1 200 1000 ms']);

  await network.setOffline(true);
  await recipe.button('Reset').click();
  await recipe.ready();
  await expect(network.controls.getByRole('slider')).toHaveValue('300');
  await demo.getByRole('button', { name: 'Send' }).click();
  await recipe.advance(300);
  await expect(rows).toHaveText(['GET /api/users/1 200 300 ms']);
});

test('going offline cuts requests and connections, and a stream resumes after', async ({
  recipe,
}) => {
  await recipe.freezeTime();
  await recipe.edit(
    '/App.tsx',
    app(`
      for (const type of ['online', 'offline']) {
        addEventListener(type, () => console.log(type, navigator.onLine));
      }
      fetch('/api/users?delay=5000').catch((error) => console.log(error.name));
      new WebSocket('/ws/ticker').onclose = (event) => console.log('close', event.code);
      new EventSource('/api/events').onmessage = (event) => console.log('event', event.lastEventId);
    `),
  );
  await recipe.advance(1300);
  await recipe.network.setOffline(true);
  await recipe.network.setOffline(false);
  await recipe.advance(2300);
  await expect(await recipe.network.rows()).toHaveText([
    /^GET .* failed/,
    /^WS .* dropped/,
    /^SSE .* dropped/,
    /^SSE .* open/,
  ]);
  await expect(await recipe.logs()).toHaveText([
    'event 1',
    'close 1006',
    'offline false',
    'TypeError',
    'online true',
    'event 2',
  ]);
});

test('a row opens to show its bodies as text', async ({ recipe }) => {
  await recipe.edit(
    '/App.tsx',
    app(`
      const body = new FormData();
      body.set('title', '<b>Bold</b>');
      fetch(new Request('/api/todos', { method: 'POST', body }));
    `),
  );
  await (await recipe.network.rows('201')).click();
  await expect(recipe.root.getByText('Sent: {"title":"<b>Bold</b>"}')).toBeVisible();
  await expect(recipe.root.getByText('Received: {"id":4')).toBeVisible();
  await recipe.button('Clear requests').click();
  await expect(recipe.root.getByText('No requests yet.')).toBeVisible();
});

test('a flood of requests keeps the latest 200, and the demo running', async ({ recipe }) => {
  await recipe.freezeTime();
  await recipe.edit('/App.tsx', app(`for (let n = 1; n <= 600; n++) fetch('/api/echo?n=' + n);`));
  const rows = await recipe.network.rows();
  await expect(rows).toHaveCount(200);
  await expect(rows.last()).toContainText('n=600 pending');
  await expect(recipe.alert).toHaveCount(0);
});
