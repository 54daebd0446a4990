import { command } from './support/controls';
import { expect, test } from './support/fixtures';
import { Grid } from './support/Grid';

test('a builder is told why a deletion or an undo would lose too much', async ({ ada, bo, visit, expectedErrors }) => {
  expectedErrors.push(/401.*tables/);
  const table = await ada.table([{ name: 'Cost', type: 'number' }], [{ Name: 'bolt' }]);
  await ada.admit(bo, table.workspaceId);
  await ada.assign(bo, table.workspaceId, 'field', table.fields.Cost, 'NO_ACCESS');
  const page = await visit(table.url, bo);
  const grid = new Grid(page);
  await grid.expectColumn(0, ['bolt']);

  await command(page, 'Options for the table Parts', 'Delete');
  await expect(page.getByText('would also delete something that you may not delete')).toBeVisible();
  await grid.expectColumn(0, ['bolt']);

  await grid.choose(0, 0, 'Insert row below');
  await expect.poll(() => ada.cells(table, 'Name')).toHaveLength(2);
  await ada.write(table, { Name: 'nut' }, 2);
  await grid.expectColumn(0, ['bolt', 'nut']);
  await page.keyboard.press('Control+z');
  await expect(page.getByText('The row has been worked on since')).toBeVisible();
  await grid.expectColumn(0, ['bolt', 'nut']);
});
