import { PASSWORD } from './support/Account';
import { button, choose, giveName, link } from './support/controls';
import { expect, expectAccessible, test } from './support/fixtures';
import { Grid } from './support/Grid';

test('a viewer is offered nothing that they may not do, until their role changes', async ({ ada, bo, visit }) => {
  const table = await ada.table([{ name: 'Cost', type: 'number' }], [{ Name: 'bolt', Cost: 7 }]);
  await ada.admit(bo, table.workspaceId);
  await ada.assign(bo, table.workspaceId, 'workspace', table.workspaceId, 'VIEWER');
  await ada.assign(bo, table.workspaceId, 'field', table.fields.Cost, 'NO_ACCESS');
  const page = await visit(table.url, bo);
  const grid = new Grid(page);

  await grid.expectHeaders(['Name']);
  await expect(page.getByText('Read only')).toBeVisible();
  await expect(
    button(
      page,
      /^(New (field|table|database)|Import|Add view|Filter|Share|Webhooks|Access|Options for the (table|database|view).*)$/,
    ),
  ).toHaveCount(0);
  await grid.click(0, 0);
  for (const key of ['x', 'Delete', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('dialog', { name: 'bolt' })).toContainText('History');
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveCount(0);
  await page.keyboard.press('Escape');
  expect(await ada.cells(table, 'Name')).toEqual([['bolt']]);

  await ada.assign(bo, table.workspaceId, 'table', table.id, 'EDITOR');
  await expect(page.getByText('Read only')).toBeHidden();
  await grid.focused();
  await page.keyboard.type('nut\n');
  await expect.poll(() => ada.cells(table, 'Name')).toEqual([['nut']]);
});

test('an admin invites someone, and limits them by a team’s role and a row rule', async ({
  page,
  ada,
  open,
  visit,
}) => {
  const table = await ada.table([{ name: 'Author', type: 'created_by' }], [{ Name: 'bolt' }]);
  await open(`/workspace/${table.workspaceId}/members`);
  await button(page, 'Invite').click();
  await page.getByRole('textbox', { name: 'Email' }).fill(`cy-${table.id}@example.com`);
  await button(page, 'Send invitation').click();
  const guest = await visit(await page.getByLabel('Invitation link').inputValue());
  await button(page, 'Done').click();
  await link(guest, 'Create an account').click();
  await guest.getByLabel('Name').fill('Cy');
  await guest.getByLabel('Password').fill(PASSWORD);
  await button(guest, 'Create account').click();
  await guest.getByRole('link', { name: /^Stock/ }).click();
  await new Grid(guest).expectColumn(0, ['bolt']);
  await expect(page.getByRole('textbox', { name: 'Membership of Cy' })).toHaveValue('Member');
  await expectAccessible(page);

  await link(page, 'Teams').click();
  await button(page, 'New team').click();
  await giveName(page, 'Packers');
  await choose(page, 'Add a member', 'Cy');
  await expect(button(page, 'Remove Cy')).toBeVisible();

  await link(page, 'Roles').click();
  await button(page, 'Assign a role').click();
  await page.getByLabel('Who').selectOption('Packers (team)');
  await page.getByLabel('Database', { exact: true }).selectOption('Stock');
  await button(page, 'Assign').click();
  await expect(page.getByRole('row', { name: /Packers Stock/ })).toBeVisible();
  await expect(guest.getByText('Read only')).toBeVisible();

  await open(`${table.url}/access`);
  await choose(page, 'Editors and viewers get', /Author/);
  await new Grid(guest).expectColumn(0, []);

  await open(`/workspace/${table.workspaceId}/audit-log`);
  await page.getByLabel('Action').selectOption('Assigning a role');
  await expect(page.getByRole('row')).toHaveText([/When/, /Ada/]);
});
