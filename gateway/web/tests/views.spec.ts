import { selectField } from './support/Account';
import { dragTo } from './support/cardDragging';
import { button, command } from './support/controls';
import { expect, expectAccessible, test } from './support/fixtures';
import { Grid } from './support/Grid';

test('cards are dragged on a kanban and a calendar, and open a row’s page with its history', async ({
  page,
  ada,
  open,
}) => {
  const month = new Date().toLocaleDateString('sv').slice(0, 7);
  const table = await ada.table(
    [selectField('State', 'Open', 'Done'), { name: 'Due', type: 'date' }],
    [{ Name: 'bolt', State: 'Open', Due: `${month}-10` }],
  );
  await open(table.url);
  await command(page, 'Add view', 'Kanban');
  await dragTo(page, button(page, /^bolt/), page.getByRole('region', { name: 'Done' }));
  await expect(page.getByRole('region', { name: 'Done' })).toContainText('bolt');
  await expectAccessible(page);

  await command(page, 'Add view', 'Calendar');
  await dragTo(
    page,
    button(page.locator(`[data-day="${month}-10"]`), 'bolt'),
    page.locator(`[data-day="${month}-18"]`),
  );
  await expect.poll(() => ada.cells(table, 'State', 'Due')).toEqual([['Done', `${month}-18`]]);

  await command(page, 'Add view', 'Gallery');
  await button(page, 'New row').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('nut');
  await button(page, 'Create row').click();
  await expect(button(page, /^nut/)).toBeVisible();
  await button(page, /^bolt/).click();
  await expect(page).toHaveURL(/\/row\/1$/);

  await page.setViewportSize({ width: 390, height: 800 });
  await page.reload();
  await page.getByRole('textbox', { name: 'Name' }).fill('long bolt');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('region', { name: 'History' })).toContainText(/bolt long bolt.*Open Done/);
  await expectAccessible(page);
  await button(page, 'Next row').click();
  await expect(page.getByRole('dialog', { name: 'nut' })).toBeVisible();
});

test('a form is built and shared, and a stranger answers it on a phone', async ({ page, ada, open, visit }) => {
  const table = await ada.table([selectField('Size', 'Small', 'Large'), { name: 'Reason', type: 'text' }]);
  await open(table.url);
  await command(page, 'Add view', 'Form');
  await page.getByLabel('Title').fill('Order <i>parts</i>');
  await button(page, 'Add all').click();
  await page.getByRole('region', { name: 'Size' }).getByLabel('Required').click();
  const reason = page.getByRole('region', { name: 'Reason' });
  await reason.getByLabel('Depends on earlier answers').click();
  await button(reason, 'Add condition').click();
  await reason.getByLabel('Field').selectOption('Size');
  await reason.getByLabel('Value').selectOption('Large');
  await expectAccessible(page);
  await button(page, 'Share').click();
  const shared = page.waitForResponse((response) => response.request().postData() === '{"public":true}');
  await page.getByRole('switch', { name: 'Anyone with the link' }).click();
  await shared;

  const form = await visit(await page.getByLabel('Public link').inputValue());
  await form.setViewportSize({ width: 390, height: 800 });
  await expect(form.getByRole('heading')).toHaveText('Order <i>parts</i>');
  await button(form, 'Submit').click();
  await expect(form.getByText('This needs an answer.')).toBeVisible();
  await expect(form.getByLabel('Reason')).toBeHidden();
  await form.getByLabel('Name').fill('bolt');
  await form.getByLabel('Size').click();
  await form.getByRole('option', { name: 'Large' }).click();
  await form.getByLabel('Reason').fill('worn out');
  await expectAccessible(form);
  await button(form, 'Submit').click();
  await expect(form.getByText('Thank you.')).toBeVisible();
  expect(await ada.cells(table, 'Name', 'Size', 'Reason')).toEqual([['bolt', 'Large', 'worn out']]);
});

test('a shared grid asks for its password, hides what the view hides, and stays current', async ({
  ada,
  visit,
  expectedErrors,
}) => {
  expectedErrors.push(/401.*public\/info/);
  const table = await ada.table([{ name: 'Cost', type: 'number' }], [{ Name: 'bolt', Cost: 7 }]);
  await ada.call('PATCH', `/database/views/${table.viewId}/field-options/`, {
    field_options: { [table.fields.Cost ?? 0]: { hidden: true } },
  });
  const { slug } = await ada.call('PATCH', `/database/views/${table.viewId}/`, {
    public: true,
    public_view_password: 'let me in now',
  });
  const page = await visit(`/public/grid/${slug}`);
  await page.getByLabel('Password').fill('let me in now');
  await button(page, 'Open').click();

  const grid = new Grid(page);
  await grid.expectHeaders(['Name']);
  await grid.expectColumn(0, ['bolt']);
  await ada.call('PATCH', `/database/rows/table/${table.id}/1/?user_field_names=true`, { Name: 'nut' });
  await grid.expectColumn(0, ['nut']);
});
