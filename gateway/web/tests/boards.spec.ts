import type { Page } from '@playwright/test';
import { type Account, selectField, type TestTable } from './support/Account';
import { dragTo } from './support/cardDragging';
import { button, command, link } from './support/controls';
import { imageFile } from './support/files';
import { expect, expectAccessible, test } from './support/fixtures';

const addView = (account: Account, table: TestTable, type: string, options: object = {}) =>
  account.call('POST', `/database/views/table/${table.id}/`, { name: type, type, ...options });

const stack = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const card = (page: Page, name: string) => button(page, new RegExp(`^${name}`));

async function expectStacks(page: Page, stacks: Record<string, string[]>): Promise<void> {
  for (const [name, cards] of Object.entries(stacks))
    await expect(stack(page, name).locator('.card')).toHaveText(cards.map((title) => new RegExp(`^\\s*${title}`)));
}

test('kanban cards land where they are dropped, by mouse, keyboard and touch', async ({ page, ada, open }) => {
  const table = await ada.table(
    [selectField('State', 'Open', 'Done')],
    Object.entries({ ant: 'Open', bee: 'Open', cow: 'Open', dog: 'Done', eel: 'Done' }).map(([Name, State]) => ({
      Name,
      State,
    })),
  );
  const view = await addView(ada, table, 'kanban', { single_select_field: table.fields.State });
  const place = (name: string, index: number) => stack(page, name).locator('.kanban-place').nth(index);
  const expectSaved = (rows: string) =>
    expect.poll(async () => (await ada.cells(table, 'Name', 'State')).flat().join(' ')).toBe(rows);
  await open(`${table.url}/${view.id}`);

  await dragTo(page, card(page, 'cow'), place('Open', 0));
  await expectStacks(page, { Open: ['cow', 'ant', 'bee'] });
  await dragTo(page, card(page, 'ant'), place('Done', 1));
  await expectSaved('cow Open bee Open dog Done ant Done eel Done');
  await expectStacks(page, { Open: ['cow', 'bee'], Done: ['dog', 'ant', 'eel'] });
  await button(page, 'Undo (Ctrl+Z)').click();
  await expectStacks(page, { Open: ['cow', 'ant', 'bee'], Done: ['dog', 'eel'] });

  await card(page, 'cow').focus();
  for (const [key, said] of Object.entries({
    Space: 'Open, above cow',
    ArrowDown: 'Open, above bee',
    ArrowRight: 'Done, at the end',
    ArrowUp: 'Done, above eel',
  })) {
    await page.keyboard.press(key);
    await expect(page.getByText(said, { exact: true })).toBeAttached();
  }
  await page.keyboard.press('Space');
  await expectSaved('ant Open bee Open dog Done cow Done eel Done');
  await expect(card(page, 'cow')).toBeFocused();

  const screen = await page.context().newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove', box: { x: number; y: number } | null) =>
    screen.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: (box?.x ?? 0) + 20, y: (box?.y ?? 0) + 4 }] });
  await touch('touchStart', await card(page, 'ant').boundingBox());
  await expect(stack(page, 'Open')).toHaveAttribute('data-over', 'true');
  await touch('touchMove', await place('Open', 2).boundingBox());
  await expect(place('Open', 2)).toHaveAttribute('data-over', 'true');
  await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expectSaved('bee Open dog Done cow Done eel Done ant Open');

  await ada.call('POST', `/database/views/${view.id}/sortings/`, { field: table.fields.Name });
  await expectStacks(page, { Done: ['cow', 'dog', 'eel'] });
  await dragTo(page, card(page, 'cow'), card(page, 'eel'), stack(page, 'Done'));
  await expect(page.getByText('This view is sorted by “Name”')).toBeVisible();
  await expectSaved('bee Open dog Done cow Done eel Done ant Open');
});

test('a new card takes its stack’s option, and none in the last stack', async ({ page, ada, open }) => {
  const select_options = ['Open', 'Done'].map((value, place) => ({ id: -1 - place, value, color: 'blue' }));
  const table = await ada.table([{ ...selectField('State'), select_options, single_select_default: -1 }]);
  const view = await addView(ada, table, 'kanban', { single_select_field: table.fields.State });
  await open(`${table.url}/${view.id}`);
  for (const [name, title] of Object.entries({ Done: 'bolt', 'No state': 'nut' })) {
    await button(page, `New row in ${name}`).click();
    await page.getByRole('textbox', { name: 'Name' }).fill(title);
    await button(page, 'Create row').click();
    await expectStacks(page, { [name]: [title] });
  }
});

test('a crowded day gives times in order and the rest on request, and an empty month says so', async ({
  page,
  ada,
  open,
}) => {
  const month = new Date().toLocaleDateString('sv', { timeZone: 'America/Los_Angeles' }).slice(0, 7);
  const hours = Array.from({ length: 14 }, (_, place) => 23 - place);
  const table = await ada.table(
    [{ name: 'Due', type: 'date', date_include_time: true, date_force_timezone: 'Asia/Tokyo' }],
    hours.map((hour) => ({ Name: `call ${hour}`, Due: `${month}-10T${hour}:30:00+09:00` })),
  );
  const view = await addView(ada, table, 'calendar', { date_field: table.fields.Due });
  await page.clock.setFixedTime(`${month}-15T12:00:00Z`);
  await open(`${table.url}/${view.id}`);
  const day = (date: number) => page.locator(`[data-day="${month}-${date}"]`);
  const labels = hours.toReversed().map((hour) => `${hour}:30 call ${hour}`);

  const more = button(day(10), /^\+\d+ more$/);
  await expect(more).toBeInViewport({ ratio: 1 });
  const shown = hours.length - Number.parseInt(await more.innerText(), 10);
  await expect(button(day(10), /call/)).toHaveText(labels.slice(0, shown));
  await more.click();
  await expect(page.getByRole('dialog').getByRole('button')).toHaveText(labels);
  await expectAccessible(page);
  await dragTo(page, button(page.getByRole('dialog'), '20:30 call 20'), day(18));
  await expect(day(18)).toContainText('20:30 call 20');
  await expect.poll(async () => (await ada.cells(table, 'Due'))[3]).toEqual([`${month}-18T11:30:00Z`]);

  await page.setViewportSize({ width: 390, height: 800 });
  await button(page, 'Next month').click();
  await expect(page.getByText(/^No rows in \w+ \d{4}$/)).toBeVisible();
  await button(page, 'New row').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('visit');
  await button(page, 'Create row').click();
  await expect(button(page.locator('[data-day$="-01"]'), '09:00 visit')).toBeVisible();
});

test('a shared gallery has its covers and colours, and a rule without its field colours nothing', async ({
  page,
  ada,
  open,
  visit,
}) => {
  const table = await ada.table(
    [
      { name: 'Qty', type: 'number' },
      { name: 'Bin', type: 'text' },
      { name: 'Photo', type: 'file' },
    ],
    [
      { Name: 'bolt', Qty: 9 },
      { Name: 'nut', Qty: 1 },
    ],
  );
  const view = await addView(ada, table, 'gallery', { card_cover_image_field: table.fields.Photo, public: true });
  const visitor = await visit(`/public/gallery/${view.slug}`);
  await expect(card(visitor, 'nut')).toBeVisible();
  const coloured = (screen: Page) => screen.locator('.card[style*="inset"]');

  await ada.call('POST', `/database/views/${view.id}/decorations/`, {
    type: 'left_border_color',
    value_provider_type: 'conditional_color',
    value_provider_conf: {
      colors: [{ color: 'red', filters: [{ id: 1, field: table.fields.Qty, type: 'higher_than', value: '5' }] }],
    },
  });
  await expect(coloured(visitor)).toHaveText([/bolt/]);
  await open(`${table.url}/${view.id}/row/1`);
  await page
    .getByRole('dialog')
    .locator('input[type=file]')
    .setInputFiles(await imageFile(page, 'bolt.png'));
  await expect(card(visitor, 'bolt').locator('img')).toHaveJSProperty('naturalWidth', 300);
  await card(visitor, 'bolt').click();
  await expect(visitor.getByRole('dialog')).toContainText('Bin');
  await expect(visitor.getByRole('dialog')).not.toContainText(/Photo|bolt\.png/);

  await expect(coloured(page)).toHaveCount(1);
  await ada.call('DELETE', `/database/fields/${table.fields.Qty}/`);
  for (const screen of [page, visitor]) {
    await expect(screen.locator('.card').first()).not.toContainText('Qty');
    await expect(coloured(screen)).toHaveCount(0);
  }
});

test('a new view opens at once, however slowly the list of views is read', async ({ page, ada, open, grid }) => {
  const table = await ada.table([], [{ Name: 'bolt' }]);
  await open(table.url);
  await grid.expectColumn(0, ['bolt']);
  await page.route(/\/views\/table\/\d+\/\?include/, () => {});
  await command(page, 'Add view', 'Gallery');
  await expect(link(page, 'Gallery')).toHaveAttribute('aria-current', 'page');
  await expect(card(page, 'bolt')).toBeVisible();
});
