import type { Page } from '@playwright/test';
import { selectField } from './support/Account';
import { button } from './support/controls';
import { expect, expectAccessible, test } from './support/fixtures';
import { slowDown } from './support/network';

const named = (...names: string[]) => names.map((Name) => ({ Name }));
const notSaved = (page: Page) => page.getByRole('region', { name: 'Not saved' });

test('a conversion and its undo reach every open tab, also after a reload', async ({
  page,
  ada,
  open,
  grid,
  visit,
}) => {
  const table = await ada.table([{ name: 'Colour', type: 'text' }], [{ Colour: 'red' }, { Colour: 'green' }]);
  await open(table.url);
  const other = await visit(`${table.url}/${table.viewId}/row/1`, ada);
  await expect(other.getByLabel('Colour')).toHaveValue('red');

  await grid.convert(1, 'Single select');
  await expect(button(other.getByRole('dialog'), 'Colour')).toHaveText('red');
  await grid.expectColumn(1, ['red', 'green']);
  await page.reload();
  await button(page, 'Undo (Ctrl+Z)').click();
  await expect(other.getByRole('textbox', { name: 'Colour' })).toHaveValue('red');
  await grid.expectColumn(1, ['red', 'green']);

  // A tab that is opened from this one starts with a copy of its storage, as a duplicate does.
  const [copy] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void window.open(location.href))]);
  await button(copy, 'Redo (Ctrl+Shift+Z)').click();
  await expect(copy.getByText('Nothing to redo')).toBeVisible();
});

test('a link’s label follows its row, and an unknown message reads nothing', async ({ page, ada, open, grid }) => {
  const table = await ada.table();
  const bins = await ada.otherTable(table, 'Bins', 'A1', 'A2');
  await ada.addField(table, { name: 'Bin', type: 'link_row', link_row_table_id: bins.id });
  await ada.write(table, { Bin: [1, 2] });
  let tell = (_message: string) => {};
  await page.routeWebSocket(/\/ws\//, (socket) => {
    socket.connectToServer();
    tell = (message) => socket.send(message);
  });
  await open(table.url);
  await grid.expectColumn(1, ['A1, A2']);
  await ada.write(bins, { Name: 'B7' }, 1);
  await grid.expectColumn(1, ['B7, A2']);

  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.url()));
  tell('{"type": "something_new"}');
  await ada.call('DELETE', `/database/rows/table/${bins.id}/2/`);
  await grid.expectColumn(1, ['B7']);
  expect(asked.filter((url) => url.includes('/workspaces/'))).toEqual([]);
});

test('ticks and the cursor stay with their rows and fields', async ({ page, ada, open, grid }) => {
  const texts = ['Left', 'Middle', 'Right'].map((name) => ({ name, type: 'text' }));
  const table = await ada.table(texts, named('a', 'bb', 'c'));
  await ada.call('POST', `/database/views/${table.viewId}/sortings/`, { field: table.fields.Name });
  await open(table.url);
  await grid.click(0, 0);
  await page.keyboard.type('zy');
  await page.keyboard.press('Tab');
  await expect(page.getByText('apply when you leave this row')).toBeVisible();
  await grid.click(-1, 1);
  await grid.expectColumn(0, ['bb', 'c', 'zy']);
  await page.keyboard.press('Delete');
  await grid.expectColumn(0, ['c', 'zy']);

  await grid.click(2, 0);
  await ada.call('DELETE', `/database/fields/${table.fields.Left}/`);
  await ada.write(table, { Name: 'b' });
  await grid.expectHeaders(['Name', 'Middle', 'Right']);
  await grid.expectColumn(0, ['b', 'c', 'zy']);
  await page.keyboard.type('here\n');
  await expect
    .poll(() => ada.cells(table, 'Name', 'Middle', 'Right'))
    .toEqual([
      ['zy', null, null],
      ['c', 'here', null],
      ['b', null, null],
    ]);
});

test('on a slow network, what is typed at once goes into new rows', async ({ page, ada, open, grid }) => {
  const table = await ada.table([], named('a', 'b'));
  await slowDown(page, () => 125);
  await open(table.url);
  await grid.expectColumn(0, ['a', 'b']);
  await grid.type(0, 0, 'one\ntwo\nthree\nfour');
  await grid.click(0, 0);
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('between\n');
  await page.keyboard.press('Escape');
  await page.getByLabel('Search rows').focus();
  await page.mouse.click(...(await grid.point(0, 5)));
  await page.keyboard.type('last\n');
  const names = ['one', 'between', 'two', 'three', 'four', 'last'];
  await expect.poll(async () => (await ada.cells(table, 'Name')).flat()).toEqual(names);
  await grid.expectColumn(0, names);
});

test('the cursor is brought back into sight, and a row that is still being read takes what is typed', async ({
  page,
  ada,
  open,
  grid,
}) => {
  const table = await ada.table([], named(...Array.from({ length: 300 }, (_, index) => `part ${index + 1}`)));
  await slowDown(page, () => 100);
  await open(table.url);
  await expect(page.getByText('300 rows')).toBeVisible();
  await grid.click(0, 0);
  await page.keyboard.press('Control+ArrowDown');
  await page.keyboard.type('end\n');
  await expect(grid.cell(0, 299)).toHaveText('end');
  await page.keyboard.press('Control+ArrowUp');
  await expect(grid.cell(0, 0)).toHaveText('part 1');
  await page.keyboard.press('Control+Shift+ArrowDown');
  await expect(grid.cell(0, 299)).toHaveText('end');
  await page.keyboard.press('Control+ArrowUp');
  await expect(grid.cell(0, 0)).toHaveText('part 1');
});

test('a new row takes its place and the filter’s values, and a copy leaves out what cannot be shared', async ({
  page,
  ada,
  open,
  grid,
}) => {
  const table = await ada.table(
    [selectField('State', 'Open', 'Done')],
    [
      { Name: 'a', State: 'Open' },
      { Name: 'b', State: 'Open' },
    ],
  );
  const lines = await ada.otherTable(table, 'Lines', 'line');
  const order = await ada.addField(lines, {
    name: 'Order',
    type: 'link_row',
    link_row_table_id: table.id,
    link_row_multiple_relationships: false,
  });
  await ada.write(lines, { [order.name]: [2] }, 1);
  const [option] = (await ada.call('GET', `/database/fields/${table.fields.State}/`)).select_options;
  const filter = { field: table.fields.State, type: 'single_select_equal', value: String(option.id) };
  await ada.call('POST', `/database/views/${table.viewId}/filters/`, filter);
  await ada.call('PATCH', `/database/fields/${table.fields.Name}/`, { required: true });
  await open(table.url);

  await grid.choose(0, 1, 'Duplicate row');
  await expect(page.getByText('The copy leaves out Lines')).toBeVisible();
  await grid.expectColumn(2, ['', 'line', '']);
  await grid.choose(0, 1, 'Insert row above');
  await page.getByRole('dialog').getByLabel('Name').fill('above');
  await button(page, 'Create row').click();
  await grid.expectColumn(0, ['a', 'above', 'b', 'b']);
  expect((await ada.cells(table, 'Name', 'State'))[1]).toEqual(['above', 'Open']);
});

test('an open list editor keeps what a colleague adds, heard of or not', async ({ page, ada, open, grid }) => {
  const table = await ada.table(
    [{ ...selectField('Tags', 'a', 'b', 'c'), type: 'multiple_select' }],
    [{ Tags: ['a'] }],
  );
  await page.routeWebSocket(/\/ws\//, () => {});
  await open(table.url);
  await grid.click(1, 0);
  await page.keyboard.press('Enter');
  await ada.write(table, { Tags: ['a', 'b'] }, 1);
  await page.keyboard.type('c\n');
  await button(page, 'Remove a').click();
  await expect.poll(() => ada.cells(table, 'Tags')).toEqual([[['b', 'c']]]);
});

test('what cannot be read stays in its editor, and an input method opens one', async ({ page, ada, open, grid }) => {
  const fields = [selectField('State', 'Open'), { name: 'Due', type: 'date' }, { name: 'Qty', type: 'number' }];
  const table = await ada.table(fields, named('a'));
  await open(table.url);
  await grid.click(0, 0);
  const input = await page.context().newCDPSession(page);
  await input.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await expect(page.getByText('にほん')).toBeVisible();
  await input.send('Input.insertText', { text: '日本' });
  await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('日本');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Open');
  await page.keyboard.press('Tab');
  await page.keyboard.type('soon');
  await page.keyboard.press('Tab');
  await expect(page.getByText(/“soon”/)).toBeVisible();
  await page.keyboard.press('Escape');
  await grid.type(3, 0, '12.5');
  await button(page, 'Allow 1 decimal place').click();
  await expect.poll(() => ada.cells(table, 'Name', 'State', 'Due', 'Qty')).toEqual([['日本', 'Open', null, '12.5']]);
});

test('an edit that is refused, made offline or cut off is kept until it is saved', async ({
  page,
  context,
  ada,
  open,
  grid,
  expectedErrors,
}) => {
  expectedErrors.push(/400.*batch/, /ERR_INTERNET_DISCONNECTED/);
  const table = await ada.table([{ name: 'Code', type: 'text', text_max_length: 4 }], named('a', 'b'));
  await open(table.url);
  await grid.type(1, 0, 'too long');
  await expect(notSaved(page).getByRole('alert')).toContainText('4');
  await expect(notSaved(page).getByRole('link')).toHaveText('“a” in Parts');
  await expectAccessible(page);
  await page.reload();
  await expect(notSaved(page).getByLabel('Code')).toHaveValue('too long');
  await notSaved(page).getByLabel('Code').fill('ok');
  await button(page, 'Try again').click();
  await grid.expectColumn(1, ['ok', '']);

  await context.setOffline(true);
  await grid.type(1, 1, 'away');
  await expect(notSaved(page).getByRole('alert')).toContainText('cannot be reached');
  await context.setOffline(false);
  await grid.expectColumn(1, ['ok', 'away']);

  await grid.choose(0, 0, 'Open row');
  await page.getByRole('dialog').getByLabel('Name').fill('on reload');
  await page.reload();
  await page.getByRole('dialog').getByLabel('Code').fill('back');
  await page.goBack();
  await expect
    .poll(() => ada.cells(table, 'Name', 'Code'))
    .toEqual([
      ['on reload', 'back'],
      ['b', 'away'],
    ]);
  await expect(notSaved(page)).toBeHidden();
});

test('text that a row’s dialog could not read is kept after going back', async ({ page, ada, open, grid }) => {
  const table = await ada.table([{ name: 'Qty', type: 'number' }], named('a'));
  await open(table.url);
  await grid.choose(0, 0, 'Open row');
  await page.getByRole('dialog').getByLabel('Qty').fill('12 or so');
  await page.goBack();
  await expect(notSaved(page).getByLabel('Qty')).toHaveValue('12 or so');
  await notSaved(page).getByLabel('Qty').fill('12');
  await button(page, 'Try again').click();
  await grid.expectColumn(1, ['12']);
});
