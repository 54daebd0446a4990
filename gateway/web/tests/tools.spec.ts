import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { button, command, giveName, link } from './support/controls';
import { expect, expectAccessible, test } from './support/fixtures';

test('tables and databases are renamed, duplicated and snapshotted', async ({ page, ada, open, grid }) => {
  await open((await ada.table([], [{ Name: 'bolt' }])).url);
  await command(page, 'Options for the table Parts', 'Rename');
  await giveName(page, 'Bolts');
  await command(page, 'Options for the table Bolts', 'Duplicate');
  await link(page, 'Bolts 2').click();
  await expect(page.getByRole('heading', { name: 'Bolts 2' })).toBeVisible();
  await grid.expectColumn(0, ['bolt']);

  await command(page, 'Options for the database Stock', 'Snapshots');
  await button(page, 'New snapshot').click();
  await giveName(page, 'Monday');
  await button(page.getByRole('row', { name: /Monday/ }), 'Restore').click();
  await expect(button(page.getByRole('navigation'), 'Stock (Monday)')).toBeVisible();
});

test('a token is made and copied, and the API page leads to the reference', async ({ page, ada, open }) => {
  const table = await ada.table([{ name: 'Maker’s qty', type: 'number' }]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(`/workspace/${table.workspaceId}/tokens`);
  await button(page, 'New token').click();
  await giveName(page, 'Script');
  await button(page, 'Copy the key').click();
  const { key: token } = (await ada.call('GET', '/database/tokens/')).at(-1);
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(token);

  await open(`${table.url}/api`);
  await expect(page.getByRole('region', { name: 'Create a row' })).toContainText('Maker’s qty');
  await expectAccessible(page);

  await link(page, 'reference').click();
  await page.getByLabel('Find a route').fill('upsert');
  await button(page, /upsert/).click();
  await expect(page.getByText('"match"')).toBeVisible();
});

test('a webhook is tried, saved, and shows its calls', async ({ page, ada, open }) => {
  const receiver = createServer((request, response) => request.resume().on('end', () => response.end('thanks')))
    .listen(0, '127.0.0.1')
    .unref();
  await once(receiver, 'listening');
  const table = await ada.table();
  await open(`${table.url}/webhooks`);
  await button(page, 'New webhook').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Warehouse');
  await page.getByLabel('URL').fill(`http://127.0.0.1:${(receiver.address() as AddressInfo).port}/`);
  await button(page, 'Send a test call').click();
  await expect(page.getByText(/thanks/)).toBeVisible();
  await button(page, 'Create webhook').click();
  await expect(page.getByText('Not called yet')).toBeVisible();

  await ada.call('POST', `/database/rows/table/${table.id}/`, {});
  await expect
    .poll(async () => (await ada.call('GET', `/database/webhooks/table/${table.id}/`))[0].calls.length)
    .toBe(1);
  await page.reload();
  await expect(button(page, /200 rows.created/)).toBeVisible();
  receiver.close();
});

test('the gateway serves the page under a strict policy, and its assets for good', async ({ request }) => {
  const [first, second] = [await request.get('/database/1/table/2'), await request.get('/form/abc')];
  const [policy = '', embeddable = ''] = [first, second].map((reply) => reply.headers()['content-security-policy']);
  const nonce = policy.match(/'nonce-(\w+)'/)?.[1];
  expect(policy).toMatch(/default-src 'none'; script-src 'self';.*frame-ancestors 'none'/);
  expect(policy).not.toMatch(/unsafe|http/);
  expect(embeddable).toContain('frame-ancestors *');
  expect(embeddable).not.toContain(nonce);

  const html = await first.text();
  expect(html).toContain(`nonce="${nonce}"`);
  const script = await request.get(html.match(/\/assets\/[^"]+\.js/)?.[0] ?? '');
  expect(script.headers()).toMatchObject({
    'cache-control': expect.stringContaining('immutable'),
    'content-encoding': 'gzip',
  });
  for (const path of ['/assets/none.js', '/api/none/', '/none']) expect((await request.get(path)).status()).toBe(404);
});
