import { type Account, selectField, type TestTable } from './support/Account';
import { button } from './support/controls';
import { expect, expectAccessible, test } from './support/fixtures';

/** A shared form with optional questions for the named fields, in this order. */
async function formOf(owner: Account, table: TestTable, questions: Record<string, object>) {
  const view = await owner.call('POST', `/database/views/table/${table.id}/`, {
    name: 'Order',
    type: 'form',
    public: true,
  });
  const change = (changes: Record<string, object>) =>
    owner.call('PATCH', `/database/views/${view.id}/field-options/`, {
      field_options: Object.fromEntries(Object.entries(changes).map(([name, option]) => [table.fields[name], option])),
    });
  const asked = Object.entries(questions).map(([name, option], order) => [
    name,
    { enabled: true, required: false, order, ...option },
  ]);
  await change(Object.fromEntries(asked));
  return { url: `/form/${view.slug}`, builder: `${table.url}/${view.id}`, change };
}

const onceAnswered = (field?: number) => ({
  show_when_matching_conditions: true,
  conditions: [{ id: -1, field, type: 'not_empty', value: '' }],
});

test('a form shows the defaults, saves what it shows, and opens a question as its answer is typed', async ({
  page,
  ada,
}) => {
  const sizes = [{ id: -1, value: 'Small', color: 'blue' }];
  const table = await ada.table([
    { name: 'News', type: 'boolean', boolean_default: true },
    { name: 'Note', type: 'text', text_default: 'none' },
    { name: 'Count', type: 'number', number_default: 3 },
    { name: 'Size', type: 'single_select', select_options: sizes, single_select_default: -1 },
    { name: 'Reason', type: 'text' },
  ]);
  const questions = { Name: {}, Reason: onceAnswered(table.fields.Name), News: {}, Note: {}, Count: {}, Size: {} };
  await page.goto((await formOf(ada, table, questions)).url);
  await expect(page.getByLabel('News')).toBeChecked();
  await expect(page.getByLabel('Note')).toHaveValue('none');
  await expect(page.getByLabel('Size')).toHaveText('Small');
  await page.getByLabel('News').uncheck();
  await page.reload();
  await expect(page.getByLabel('News')).not.toBeChecked();
  await page.getByLabel('Note').clear();
  await page.getByLabel('Name').pressSequentially('hex bolt');
  await expect(page.getByLabel('Reason')).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.type('worn\n');
  await expect(page.getByRole('status')).toContainText('Sent');
  expect(await ada.cells(table, 'Name', 'Reason', 'News', 'Note', 'Count', 'Size')).toEqual([
    ['hex bolt', 'worn', false, '', '3', 'Small'],
  ]);
});

test('a long form stays in place, and is not sent with an unreadable date or a refused answer', async ({
  page,
  ada,
  expectedErrors,
}) => {
  expectedErrors.push(/400.*submit/);
  const notes = ['A', 'B', 'C', 'D', 'E', 'F'].map((name) => ({ name, type: 'long_text' }));
  const code = { name: 'Code', type: 'text', field_constraints: [{ type_name: 'unique_with_empty' }] };
  const table = await ada.table([code, ...notes, { name: 'Due', type: 'date', date_format: 'EU' }], [{ Code: 'x1' }]);
  const form = await formOf(ada, table, Object.fromEntries(Object.keys(table.fields).map((name) => [name, {}])));
  await page.setViewportSize({ width: 390, height: 600 });
  await page.goto(form.url);
  await page.getByLabel('Code').fill('x1');
  await button(page, 'Due').click();
  const date = page.getByRole('textbox', { name: 'Due', exact: true });
  await date.fill('31/02/2027');
  await expect(button(page, 'Due')).toBeInViewport();
  await button(page, 'Submit').dispatchEvent('click');
  await expect(page.getByRole('alert')).toContainText('“31/02/2027” is not a date');

  await date.fill('28/02/2027');
  await button(page, 'Submit').dispatchEvent('click');
  await expect(page.getByLabel('Code')).toBeFocused();
  await expect(page.getByText('Someone has given this answer already')).toBeInViewport();
  await page.getByLabel('Code').fill('x2');
  await button(page, 'Submit').click();
  await expect(page.getByRole('status')).toContainText('Sent');
  expect((await ada.cells(table, 'Code', 'Due')).slice(1)).toEqual([['x2', '2027-02-28']]);
});

test('an answer to a question that was removed meanwhile is shown, before or after sending', async ({ page, ada }) => {
  const table = await ada.table([
    { name: 'Wish', type: 'text' },
    { name: 'Phone', type: 'text' },
  ]);
  const form = await formOf(ada, table, { Name: {}, Wish: {}, Phone: {} });
  await page.goto(form.url);
  await page.getByLabel('Name').fill('Cy');
  await page.getByLabel('Wish').fill('a window seat');
  await page.getByLabel('Phone').fill('555');
  await form.change({ Wish: { enabled: false } });
  await button(page, 'Submit').click();
  await expect(page.getByRole('alert')).toContainText('Wish: a window seat');
  await expectAccessible(page);
  expect(await ada.cells(table, 'Name')).toEqual([]);

  await page.route(/submit/, async (route) => {
    if (route.request().method() === 'POST') {
      await expect(page.locator('form')).toHaveAttribute('inert');
      await form.change({ Phone: { enabled: false } });
    }
    await route.continue();
  });
  await button(page, 'Submit').click();
  await expect(page.getByRole('status')).toContainText('not saved:Phone: 555');
  expect(await ada.cells(table, 'Name')).toEqual([['Cy']]);
});

test('a form’s address fills in and hides questions', async ({ page, ada }) => {
  const table = await ada.table(
    [selectField('Size', 'Small', 'Large'), { name: 'Count', type: 'number' }, { name: 'Town', type: 'text' }],
    [{ Name: 'nut cap' }, { Name: 'nut' }],
  );
  const link = { name: 'Fits', type: 'link_row', link_row_table_id: table.id };
  table.fields.Fits = (await ada.call('POST', `/database/fields/table/${table.id}/`, link)).id;
  const questions = { Name: { name: 'Your part' }, Size: {}, Count: {}, Fits: {}, Town: { required: true } };
  const { url } = await formOf(ada, table, questions);
  const filled = `prefill_your+part=hex+bolt&prefill_Size=large&prefill_Count=many&prefill_field_${table.fields.Fits}=nut`;
  await page.goto(`${url}?${filled}&hide_Size&hide_Count&hide_Town`);
  await expect(page.getByLabel('Your part')).toHaveValue('hex bolt');
  await expect(page.getByLabel('Size')).toBeHidden();
  await expect(page.getByText('“many” is not a number.')).toBeVisible();
  await page.getByLabel('Town').pressSequentially('Oslo');
  await button(page, 'Submit').click();
  await expect(page.getByRole('status')).toContainText('Sent');
  expect((await ada.cells(table, 'Name', 'Size', 'Count', 'Fits', 'Town')).at(-1)).toEqual([
    'hex bolt',
    'Large',
    null,
    ['nut'],
    'Oslo',
  ]);
});

test('the builder keeps a form possible to send', async ({ page, ada, open }) => {
  const table = await ada.table([
    { name: 'Reason', type: 'text' },
    { name: 'Code', type: 'text', required: true },
  ]);
  const form = await formOf(ada, table, { Name: {}, Reason: { ...onceAnswered(table.fields.Name), required: true } });
  await open(form.builder);
  await expect(page.getByRole('alert')).toContainText('the table requires “Code”');
  await button(page, 'Ask for Code').click();
  await expect(page.getByLabel('Required by the table')).toBeChecked();
  await button(page, 'Do not ask for Code').click();
  await expect(page.getByText('could not be sent without it')).toBeVisible();

  const question = (name: string) => page.getByRole('region', { name, exact: true });
  await button(question('Name'), 'Reorder').hover();
  await page.mouse.down();
  const below = await question('Reason').boundingBox();
  await page.mouse.move(below?.x ?? 0, (below?.y ?? 0) + 40, { steps: 5 });
  await page.mouse.up();
  await expect(page.getByText('“Reason” depends on the answer to “Name”, so it must come after it.')).toBeVisible();

  await page.goto(form.url);
  await expect(page.locator('label')).toHaveText(['Name', 'Code *']);
});
