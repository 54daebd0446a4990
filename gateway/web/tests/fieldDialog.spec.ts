import { selectField } from './support/Account';
import { button, command, startField } from './support/controls';
import { expect, test } from './support/fixtures';

test('dialogs and tools keep what a colleague has changed meanwhile', async ({ page, ada, open, grid }) => {
  const table = await ada.table([selectField('State', 'Open', 'Done')]);
  const fieldPath = `/database/fields/${table.fields.State}/`;
  const decoration = await ada.call('POST', `/database/views/${table.viewId}/decorations/`, {
    type: 'background_color',
    value_provider_type: 'conditional_color',
    value_provider_conf: { colors: [{ color: 'red' }] },
  });
  // The colleague's changes are not announced in time.
  await page.routeWebSocket(/./, () => {});
  await open(table.url);

  await grid.choose(1, -1, 'Edit field');
  await page.getByRole('textbox', { name: 'Option', exact: true }).first().fill('New');
  await page.getByRole('textbox', { name: 'Description' }).fill('How far it is');
  const { select_options } = await ada.call('GET', fieldPath);
  await ada.call('PATCH', fieldPath, {
    name: 'Stage',
    select_options: [...select_options, { value: 'Lost', color: 'red' }],
  });
  await button(page, 'Save').click();
  await grid.expectHeaders(['Name', 'Stage']);
  expect(await ada.call('GET', fieldPath)).toMatchObject({
    description: 'How far it is',
    select_options: [{ value: 'New' }, { value: 'Done' }, { value: 'Lost' }],
  });

  await button(page, 'Colour').click();
  const decorationPath = `/database/views/decoration/${decoration.id}/`;
  await ada.call('PATCH', decorationPath, {
    value_provider_conf: { colors: [...decoration.value_provider_conf.colors, { color: 'green' }] },
  });
  await button(page, 'Remove colour').click();
  await expect
    .poll(async () => (await ada.call('GET', decorationPath)).value_provider_conf.colors)
    .toMatchObject([{ color: 'green' }]);

  const { id } = await ada.call('POST', `/database/webhooks/table/${table.id}/`, {
    name: 'Warehouse',
    url: `${process.env.ROWHOUSE_URL}/old`,
  });
  await open(`${table.url}/webhooks`);
  await command(page, 'Options for the webhook Warehouse', 'Edit');
  await page.getByRole('textbox', { name: 'Name' }).fill('Depot');
  await ada.call('PATCH', `/database/webhooks/${id}/`, { url: `${process.env.ROWHOUSE_URL}/new` });
  await button(page, 'Save').click();
  await expect(page.getByRole('region', { name: 'Depot' })).toContainText('/new');
});

test('a new field shows in the view in which it was made, and is one step of undo', async ({
  page,
  ada,
  open,
  grid,
}) => {
  const table = await ada.table([{ name: 'Cost', type: 'number' }]);
  await ada.call('PATCH', `/database/views/${table.viewId}/field-options/`, {
    field_options: { [table.fields.Cost ?? 0]: { hidden: true } },
  });
  await open(table.url);
  await startField(page, 'Qty', 'Number');
  await button(page, 'Create field').click();
  await grid.expectHeaders(['Name', 'Qty']);
  await button(page, 'Undo (Ctrl+Z)').click();
  await grid.expectHeaders(['Name']);
  expect(await ada.call('GET', `/database/fields/table/${table.id}/`)).toHaveLength(2);

  await command(page, 'Add view', 'Calendar');
  await expect(page.getByText('This view needs a date field')).toBeVisible();
  await startField(page, 'Due', 'Date');
  await button(page, 'Create field').click();
  await expect(button(page, 'Next month')).toBeVisible();
});
