import type { Page } from '@playwright/test';
import { type Account, selectField, type TestTable } from '../support/Account';
import { button } from '../support/controls';
import { expect, expectAccessible, test } from '../support/fixtures';
import { Grid } from '../support/Grid';

const addTo = (ada: Account, table: TestTable, list: string, part: object) =>
  ada.call('POST', `/database/views/${table.viewId}/${list}/`, part);

const savedValues = async (ada: Account, table: TestTable) =>
  (await ada.call('GET', `/database/views/${table.viewId}/filters/`)).map(({ value }: { value: string }) => value);

const valueBox = (page: Page) => page.getByLabel('Value', { exact: true });

test('a value is read as a cell is, says why if it cannot be, and follows undo', async ({ page, ada, open, grid }) => {
  const table = await ada.table(
    [
      { name: 'Price', type: 'number', number_prefix: '$', number_separator: 'COMMA_PERIOD' },
      { name: 'Due', type: 'date' },
    ],
    [
      { Name: 'lathe', Price: 10000, Due: '2025-03-01' },
      { Name: 'bolt', Price: 10, Due: '2025-03-02' },
    ],
  );
  const price = await addTo(ada, table, 'filters', { field: table.fields.Price, type: 'equal', value: '' });
  await open(table.url);
  await button(page, '1 filter').click();
  await valueBox(page).fill('$10,000');
  await grid.expectColumn(0, ['lathe']);
  await expect(valueBox(page)).toHaveValue('$10,000');
  await valueBox(page).fill('lots');
  await expect(page.getByText('“lots” is not a number.')).toBeVisible();
  await grid.expectColumn(0, []);

  const due = { field: table.fields.Due, type: 'date_is', value: 'UTC?2025-03-01?exact_date' };
  await ada.call('PATCH', `/database/views/filter/${price.id}/`, due);
  const date = page.getByLabel('Date', { exact: true });
  await date.fill('2025-03-02');
  await grid.expectColumn(0, ['bolt']);
  // The panel stays open, as it does when the keys undo.
  await button(page, /^Undo/).dispatchEvent('click');
  await grid.expectColumn(0, ['lathe']);
  await expect(date).toHaveValue('2025-03-01');
});

test('today is the viewer’s day, for a member and for a visitor', async ({ page, ada, open, grid, browser }) => {
  // It is never the same day in these two.
  const [west, east] = ['Pacific/Pago_Pago', 'Pacific/Kiritimati'];
  const dayIn = (timeZone: string) => new Date().toLocaleDateString('sv', { timeZone });
  const days = [...new Set([west, 'America/Los_Angeles', east].map(dayIn))];
  const table = await ada.table(
    [{ name: 'Due', type: 'date' }],
    days.map((day) => ({ Name: day, Due: day })),
  );
  await addTo(ada, table, 'filters', { field: table.fields.Due, type: 'date_is', value: '' });
  const { slug } = await ada.call('PATCH', `/database/views/${table.viewId}/`, { public: true });
  await open(table.url);
  await button(page, '1 filter').click();
  await page.getByLabel('Period').selectOption('today');
  await grid.expectColumn(0, [dayIn('America/Los_Angeles')]);

  for (const timezoneId of [west, east]) {
    const visitor = await browser.newPage({ timezoneId });
    await visitor.goto(`/public/grid/${slug}`);
    await new Grid(visitor).expectColumn(0, [dayIn(timezoneId)]);
    await visitor.close();
  }

  const [{ id }] = await ada.call('GET', `/database/views/${table.viewId}/filters/`);
  await ada.call('PATCH', `/database/views/filter/${id}/`, { value: `${east}??today` });
  await expect(page.getByText(`Days are those of ${east}, for everyone.`)).toBeVisible();
  await grid.expectColumn(0, [dayIn(east)]);
  await button(page, 'Use each viewer’s time zone').click();
  await expect.poll(() => savedValues(ada, table)).toEqual(['viewer:America/Los_Angeles??today']);
});

test('rows, options and people are named, and nested groups fit a phone', async ({ page, ada, open }) => {
  const table = await ada.table(
    [selectField('Size', 'Small'), { name: 'Crew', type: 'multiple_collaborators' }, { name: 'Due', type: 'date' }],
    [{ Name: 'lathe' }],
  );
  const link = await ada.call('POST', `/database/fields/table/${table.id}/`, {
    name: 'Fits',
    type: 'link_row',
    link_row_table_id: table.id,
  });
  const outer = await addTo(ada, table, 'filter-groups', { filter_type: 'OR' });
  const inner = await addTo(ada, table, 'filter-groups', { filter_type: 'AND', parent_group: outer.id });
  const { Size, Crew, Due } = table.fields;
  for (const [field, type, value, group] of [
    [link.id, 'link_row_has', '1'],
    [link.id, 'link_row_has_not', '987654', outer.id],
    [Size, 'single_select_is_none_of', '987654', inner.id],
    [Crew, 'multiple_collaborators_has', '987654', inner.id],
    [Due, 'date_is', 'UTC?3?nr_days_ago', inner.id],
  ])
    await addTo(ada, table, 'filters', { field, type, value, group });

  await page.setViewportSize({ width: 360, height: 740 });
  await open(table.url);
  await button(page, '5 filters').click();
  const panel = page.getByRole('dialog');
  for (const name of ['lathe', '(deleted or hidden row)', '(deleted option)', '(former member)'])
    await expect(panel).toContainText(name);
  await expect(panel).not.toContainText('987654');
  const boxes = await panel
    .locator('select:not([aria-label="Join with"])')
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  expect(boxes.filter(({ width, right }) => width < 110 || right > 360)).toEqual([]);
  await expectAccessible(page);
  await page.setViewportSize({ width: 1200, height: 740 });
  await page.waitForTimeout(500);
  if (!(await panel.isVisible())) await button(page, '5 filters').click();
  await page.waitForTimeout(500);
});

test('selects sort and group in their options’ order, or by text', async ({ page, ada, open, grid }) => {
  const sizes = ['Small', 'Medium', 'Large'];
  const table = await ada.table(
    [selectField('Size', ...sizes), { ...selectField('Fits', ...sizes), type: 'multiple_select' }],
    [
      { Name: 'm', Size: 'Medium', Fits: ['Large', 'Small'] },
      { Name: 'l', Size: 'Large', Fits: ['Medium'] },
      { Name: 's', Size: 'Small', Fits: ['Small', 'Large'] },
    ],
  );
  await open(table.url);
  await grid.choose(1, -1, 'Sort ascending');
  await grid.expectColumn(0, ['s', 'm', 'l']);
  await button(page, '1 sort').click();
  await page.getByLabel('Direction').selectOption('A to Z');
  await grid.expectColumn(0, ['l', 'm', 's']);
  await page.getByLabel('Direction').selectOption('Last to first');
  await page.getByLabel('Field', { exact: true }).selectOption('Name');
  await grid.expectColumn(0, ['s', 'm', 'l']);

  await button(page, 'Group').click();
  await page.getByLabel('Add a grouping').selectOption('Fits');
  await grid.expectColumn(1, ['s', 'm', 'l']);
  await grid.expectColumn(0, ['Small, Large', '', 'Medium']);
});
