import { button, link } from './support/controls';
import { expect, expectAccessible, test } from './support/fixtures';
import { slowDown } from './support/network';

test('the trash is live, and emptying destroys only what its question counted', async ({
  page,
  ada,
  bo,
  open,
  visit,
}) => {
  const table = await ada.table(
    [{ name: 'Qty', type: 'number' }],
    [{ Name: 'bolt' }, { Name: 'nut' }, { Name: 'pin' }],
  );
  await ada.admit(bo, table.workspaceId);
  await slowDown(page, () => 50);
  await open(`/workspace/${table.workspaceId}`);
  await link(page, 'Trash').click();
  await expect(page.getByText('The trash is empty')).toBeVisible();

  await bo.call('POST', `/database/rows/table/${table.id}/batch-delete/`, { items: [1, 2] });
  await bo.call('DELETE', `/database/fields/${table.fields.Qty}/`);
  await expect(page.getByRole('row')).toHaveText([
    /Item/,
    /Field in Stock › Parts/,
    /bolt, nut2 rows in Stock › Parts/,
  ]);

  await ada.assign(bo, table.workspaceId, 'workspace', table.workspaceId, 'EDITOR');
  const editor = await visit(`/workspace/${table.workspaceId}`, bo);
  await link(editor, 'Trash').click();
  await expect(button(editor.getByRole('row', { name: /2 rows/ }), 'Restore')).toBeVisible();
  await expect(button(editor, /Restore|Empty/)).toHaveCount(1);

  await button(page, 'Empty the trash').click();
  await expect(page.getByRole('dialog')).toContainText('This deletes 1 field and 2 rows for good');
  await bo.call('DELETE', `/database/rows/table/${table.id}/3/`);
  await button(page, 'Delete for good').click();
  await expect(editor.getByRole('row')).toHaveText([/Item/, /pin/]);
  await expect(page.getByRole('row')).toHaveText([/Item/, /pin/]);
});

test('the audit log tells in sentences who changed what, and from what to what', async ({ page, ada, bo, open }) => {
  const table = await ada.table([{ name: 'Qty', type: 'text' }], [{ Name: 'bolt' }]);
  const { workspaceId, fields } = table;
  await ada.admit(bo, workspaceId);
  await ada.call('PATCH', `/database/fields/${fields.Qty}/`, { name: 'Amount', type: 'number' });
  await ada.call('PATCH', `/database/tables/${table.id}/`, { name: 'Bits' });
  const sort = await ada.call('POST', `/database/views/${table.viewId}/sortings/`, { field: fields.Qty, order: 'ASC' });
  await ada.call('PATCH', `/database/views/sort/${sort.id}/`, { order: 'DESC' });
  await ada.assign(bo, workspaceId, 'table', table.id, 'EDITOR');
  await bo.call('DELETE', `/database/rows/table/${table.id}/1/`);
  await ada.call('DELETE', `/trash/workspace/${workspaceId}/`);
  await bo.call('POST', `/workspaces/${workspaceId}/leave/`);

  await open(`/workspace/${workspaceId}/audit-log`);
  await expect(page.getByRole('cell')).toContainText([
    `Bo (${bo.email}) left the workspace.`,
    'Ada deleted 1 row from the trash of the database “Stock” for good.',
    'deleted 1 row from the table “Bits” of “Stock”.',
    `Ada gave Bo (${bo.email}) the role Editor on the table “Bits” of “Stock”.`,
    /Ada changed a sort by the field “Amount” in the view .* from ascending to descending\./,
    'Ada renamed the table “Parts” in the database “Stock” to “Bits”.',
    'Ada renamed the field “Qty” in the table “Bits” of “Stock” to “Amount” and converted it from Text to Number.',
  ]);
  await expectAccessible(page);
  await page.getByLabel('Who').selectOption(`Bo (${bo.email})`);
  await page.getByLabel('Action').selectOption('Taking a snapshot');
  await expect(page.getByText('No entries match')).toBeVisible();
  await page.getByLabel('Action').selectOption('Deleting a row');
  await expect(page.getByRole('row')).toHaveText([/When/, /Bo .* deleted 1 row/]);
});

test('a row’s history shows a long text’s difference, and a restored snapshot is linked', async ({
  page,
  ada,
  open,
}) => {
  const text = (day: string) => `${'Some words. '.repeat(50)}Due on ${day}. ${'More words. '.repeat(50)}`;
  const table = await ada.table([{ name: 'Notes', type: 'long_text' }], [{ Name: 'bolt', Notes: text('Monday') }]);
  await ada.call('PATCH', `/database/rows/table/${table.id}/1/?user_field_names=true`, { Notes: text('Friday') });
  await ada.call('PATCH', `/database/fields/${table.fields.Notes}/`, { type: 'boolean' });
  await ada.call('POST', `/snapshots/application/${table.databaseId}/`, { name: 'Monday' });

  await open(`${table.url}/${table.viewId}/row/1`);
  const history = page.getByRole('region', { name: 'History' });
  await expect(history.getByRole('deletion')).toHaveText(['Monday']);
  await expect(history.getByRole('insertion').first()).toHaveText('Friday');

  await expect.poll(() => ada.call('GET', `/snapshots/application/${table.databaseId}/`)).toHaveLength(1);
  await open(`/database/${table.databaseId}/snapshots`);
  await button(page, 'Restore').click();
  await page.getByRole('row').getByRole('link', { name: 'Stock (Monday)' }).click();
  await expect(page).toHaveURL(new RegExp(`/database/(?!${table.databaseId}/)\\d+/table/`));
});
