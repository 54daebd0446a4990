import { selectField } from './support/Account';
import { button } from './support/controls';
import { textFile } from './support/files';
import { expect, test } from './support/fixtures';
import { holdRequests } from './support/network';

test('a name typed into a picker is chosen by Tab or a click elsewhere, or stays with the reason', async ({
  page,
  ada,
  open,
}) => {
  const table = await ada.table(
    [selectField('Color', 'dark red', 'red'), { name: 'Owners', type: 'multiple_collaborators' }],
    [{ Name: 'bolt' }, { Name: 'nut cap' }, { Name: 'nut' }],
  );
  await ada.call('POST', `/database/fields/table/${table.id}/`, {
    name: 'Fits',
    type: 'link_row',
    link_row_table_id: table.id,
  });
  await open(`${table.url}/${table.viewId}/row/1`);
  const dialog = page.getByRole('dialog');

  await button(dialog, 'Color').press('r');
  await page.keyboard.type('e');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('alert')).toContainText('Nothing is named “re”');
  await page.getByLabel('Search Color').fill('red');
  await page.keyboard.press('Tab');
  await expect(button(dialog, 'Color')).toBeFocused();

  await button(dialog, 'Owners').click();
  await page.keyboard.type('ada');
  await dialog.getByRole('heading', { name: 'bolt' }).click();

  const release = await holdRequests(page, /search=nut/);
  await button(dialog, 'Fits').click();
  await page.keyboard.type('nut');
  await page.keyboard.press('Tab');
  release();
  await expect(page.getByLabel('Search Fits')).toBeHidden();
  await expect
    .poll(async () => (await ada.cells(table, 'Color', 'Owners', 'Fits'))[0])
    .toEqual(['red', [{ id: ada.id, name: 'Ada' }], ['nut']]);
});

test('text in the row dialog outlasts a colleague’s change and Back, and is never rounded', async ({
  page,
  ada,
  open,
  grid,
}) => {
  const table = await ada.table([{ name: 'Count', type: 'number' }], [{ Name: 'bolt', Count: 1 }]);
  await open(table.url);
  await grid.choose(0, 0, 'Open row');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Count').fill('12.5');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toHaveText('Count takes whole numbers only.');
  await page.keyboard.press('Escape');
  await expect(dialog.getByLabel('Count')).toHaveValue('1');

  await dialog.getByLabel('Name').fill('hex bolt');
  await ada.call('PATCH', `/database/rows/table/${table.id}/1/?user_field_names=true`, { Name: 'screw' });
  await expect(dialog.getByRole('heading', { name: 'screw' })).toBeVisible();
  await page.goBack();
  await expect.poll(() => ada.cells(table, 'Name', 'Count')).toEqual([['hex bolt', '1']]);
});

test('an upload that outlasts its dialog is saved, and keeps the file attached after it', async ({
  page,
  ada,
  open,
}) => {
  const table = await ada.table([{ name: 'Papers', type: 'file' }], [{ Name: 'bolt' }]);
  const saved = async () =>
    ((await ada.cells(table, 'Papers')).flat(2) as { visible_name: string }[]).map((file) => file.visible_name);
  await open(`${table.url}/${table.viewId}/row/1`);
  const release = await holdRequests(page, /upload-file/, 1);
  const chooser = page.getByRole('dialog').locator('input[type=file]');
  await chooser.setInputFiles(textFile('slow.txt', 'one'));
  await button(page, 'Close').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.goBack();
  await chooser.setInputFiles(textFile('quick.txt', 'two'));
  await expect.poll(saved).toEqual(['quick.txt']);
  release();
  await expect.poll(saved).toEqual(['quick.txt', 'slow.txt']);
});
