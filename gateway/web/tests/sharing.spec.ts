import type { Account } from './support/Account';
import { button } from './support/controls';
import { expect, expectAccessible, test } from './support/fixtures';
import { Grid } from './support/Grid';

/** Visitors see the post that is not a draft. */
async function sharePosts(ada: Account) {
  const table = await ada.table(
    [
      { name: 'Status', type: 'text' },
      { name: 'Loud', type: 'formula', formula: "upper(field('Status'))" },
    ],
    [
      { Name: 'news', Status: 'published' },
      { Name: 'plans', Status: 'draft' },
    ],
  );
  const view = `/database/views/${table.viewId}/`;
  await ada.call('POST', `${view}filters/`, { field: table.fields.Status, type: 'not_equal', value: 'draft' });
  const { slug } = await ada.call('PATCH', view, { public: true });
  return { table, view, link: `/public/grid/${slug}` };
}

test('a builder is told what closes a shared view, and mends it', async ({ page, ada, open, visit, grid }) => {
  const { table, view, link } = await sharePosts(ada);
  await open(table.url);
  const visitor = await visit(link);
  const closed = visitor.getByText('No rows are shown at the moment');
  await new Grid(visitor).expectColumn(0, ['news']);

  // Half a value would let the drafts through, however long the typist pauses.
  await page.clock.install();
  await button(page, '1 filter').click();
  const value = page.getByRole('textbox', { name: 'Value' });
  await value.fill('dra');
  await page.clock.runFor(2000);
  expect(await ada.call('GET', `${view}filters/`)).toMatchObject([{ value: 'draft' }]);
  await value.fill('');
  await value.press('Enter');
  await expect(closed).toBeVisible();
  await expect(page.getByText('The filter on “Status” has no value.')).toBeVisible();
  await value.fill('draft');
  await value.press('Enter');
  await new Grid(visitor).expectColumn(0, ['news']);
  await page.keyboard.press('Escape');

  await grid.choose(1, -1, 'Edit field');
  await page.getByRole('textbox', { name: 'Type' }).fill('Date');
  await page.getByRole('option', { name: 'Date', exact: true }).click();
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('This breaks a filter of “Grid”');
  await button(page, 'Cancel').click();

  await grid.choose(1, -1, 'Delete field');
  await expect(page.getByText(/visitors see no rows there.*breaks the field “Loud”/)).toBeVisible();
  await expect(closed).toBeVisible();
  await button(page, 'Shared, shows no rows').click();
  await expect(page.getByText('A filter has lost its field, which was deleted.')).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('Filter by a field instead').selectOption({ label: 'Name' });
  await expect(page.getByText('The filter on “Name” has no value.')).toBeVisible();
  await button(page, 'Remove it, and show what it hid').click();
  await new Grid(visitor).expectColumn(0, ['news', 'plans']);
});

test('an open page empties when its link ends', async ({ ada, visit, expectedErrors }) => {
  expectedErrors.push(/40[14].*\/public\//);
  const { view, link } = await sharePosts(ada);
  const visitor = await visit(link);
  const endBy = async (change: () => Promise<unknown>, notice: string) => {
    await new Grid(visitor).expectColumn(0, ['news']);
    await change();
    await expect(visitor.getByText(notice)).toBeVisible();
    await expect(visitor.getByText('news')).toHaveCount(0);
  };
  const unlock = async (password: string) => {
    await visitor.getByLabel('Password').fill(password);
    await button(visitor, 'Open').click();
  };

  await endBy(() => ada.call('POST', `${view}rotate-slug/`), 'This link leads nowhere');
  await visitor.goto(`/public/grid/${(await ada.call('GET', view)).slug}`);
  for (const public_view_password of ['the first one', 'the second one']) {
    await endBy(() => ada.call('PATCH', view, { public_view_password }), 'This page needs a password');
    await unlock(public_view_password);
  }
  await endBy(() => ada.call('PATCH', view, { public: false }), 'This link leads nowhere');
});
