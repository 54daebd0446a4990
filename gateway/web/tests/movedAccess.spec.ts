import { button, command } from './support/controls';
import { downloaded } from './support/files';
import { expect, expectAccessible, test } from './support/fixtures';

test('an import says what came along and what is closed, and the Access page shows how', async ({
  page,
  ada,
  bo,
  open,
}) => {
  const table = await ada.table();
  await ada.admit(bo, table.workspaceId);
  await ada.assign(bo, table.workspaceId, 'table', table.id, 'NO_ACCESS');
  await ada.call('POST', `/database/webhooks/table/${table.id}/`, {
    name: 'Warehouse',
    url: 'http://127.0.0.1/',
    active: false,
  });
  const annex = await ada.call('POST', '/workspaces/', { name: 'Annex' });
  await open(`/workspace/${table.workspaceId}`);
  await command(page, 'Options for the workspace', 'Export workspace');
  const archive = await downloaded(page, () => button(page, 'Export').click());

  await open(`/workspace/${annex.id}`);
  await button(page, 'Import').click();
  await page.getByLabel('Drop a file').setInputFiles(archive);
  await button(page.getByRole('dialog'), 'Import').click();

  const report = page.getByRole('dialog', { name: 'Not everything could be imported' });
  await expect(report.getByText(/^Stock \/ Parts: This is closed to all but admins/)).toContainText(bo.email);
  await expect(report.getByText(/"Warehouse" came switched off/)).toBeVisible();
  await expectAccessible(page);
  const [database] = await ada.call('GET', `/applications/workspace/${annex.id}/`);
  await open(`/database/${database.id}/table/${database.tables[0].id}/access`);
  await expect(page.getByText('All members').first()).toBeVisible();
});
