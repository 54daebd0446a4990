import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { button, command } from './support/controls';
import { expect, expectAccessible, test } from './support/fixtures';

test('a webhook says that it is failing or watches a deleted field, and a new one’s test is signed', async ({
  page,
  ada,
  open,
}) => {
  const signatures: unknown[] = [];
  const receiver = createServer((request, response) => {
    signatures.push(request.headers['x-rowhouse-signature']);
    request.resume().on('end', () => response.writeHead(503).end());
  })
    .listen(0, '127.0.0.1')
    .unref();
  await once(receiver, 'listening');
  const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/`;
  const table = await ada.table([{ name: 'Cost', type: 'number' }]);
  const webhook = await ada.call('POST', `/database/webhooks/table/${table.id}/`, {
    name: 'Warehouse',
    url,
    include_all_events: false,
    events: ['rows.created', 'rows.updated'],
    event_config: [{ event_type: 'rows.updated', fields: [table.fields.Cost] }],
  });
  const path = `/database/webhooks/${webhook.id}/`;
  await ada.call('DELETE', `/database/fields/${table.fields.Cost}/`);
  for (const Name of ['bolt', 'nut'])
    await ada.call('POST', `/database/rows/table/${table.id}/?user_field_names=true`, { Name });
  await expect
    .poll(() => ada.call('GET', path))
    .toMatchObject({ waiting_events: 2, failing_since: expect.any(String) });

  await open(`${table.url}/webhooks`);
  const card = page.getByRole('region', { name: 'Warehouse' });
  await expect(card).toContainText(/Failing.*three days.*only deleted or hidden fields.*2 events waiting/);
  await expectAccessible(page);
  await button(card, 'Skip the first').click();
  await button(page, 'Skip for good').click();
  await expect(card).toContainText('1 event waiting');

  await command(page, 'Options for the webhook Warehouse', 'Edit');
  await expect(page.getByRole('dialog').getByText('A deleted or hidden field').first()).toBeVisible();
  await button(page, 'Cancel').click();
  await ada.call('DELETE', path);

  await button(page, 'New webhook').click();
  await page.getByLabel('URL').fill(url);
  await button(page, 'Send a test call').click();
  await expect(page.getByRole('dialog').getByText(/"Name":"Sample"/)).toBeVisible();
  expect(signatures).not.toContain(undefined);
  receiver.close();
});
