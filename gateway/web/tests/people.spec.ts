import { Account, PASSWORD } from './support/Account';
import { button, choose, command, link } from './support/controls';
import { expect, expectAccessible, test } from './support/fixtures';

test('access changes only on purpose, and says whose it is', async ({ page, ada, open }) => {
  const table = await ada.table([{ name: 'Author', type: 'created_by' }]);
  const workspace = `/workspaces/${table.workspaceId}`;
  const [sam, namesake] = [await Account.signUp('Sam'), await Account.signUp('Sam')];
  for (const each of [sam, namesake]) await ada.admit(each, table.workspaceId);
  const label = `Sam (${sam.email})`;

  await open(`${table.url}/access`);
  await choose(page, 'Editors and viewers get', /Author/);
  await expect(page.getByText('This rule limits nobody')).toContainText(label);
  await expectAccessible(page);

  const team = await ada.call('POST', `${workspace}/teams/`, { name: 'Temps' });
  const role = { subject_type: 'team', subject_id: team.id, scope_type: 'table', scope_id: table.id, role: 'VIEWER' };
  await ada.call('PUT', `${workspace}/roles/`, role);
  await ada.call('PUT', `/teams/${team.id}/members/${sam.id}/`);
  await expect(page.getByText(`This rule limits ${label}.`)).toBeVisible();

  await open(`/workspace/${table.workspaceId}/teams`);
  await command(page, 'Options for the team Temps', 'Delete');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    `${label} goes from Viewer to Builder in Stock › Parts.`,
  ]);
  await button(page, 'Cancel').click();

  await link(page, 'Members').click();
  const membership = page.getByRole('textbox', { name: `Membership of ${label}` });
  const admins = () => ada.call('GET', `/workspaces/users/workspace/${table.workspaceId}/?sorts=role,name`);
  await membership.press('ArrowDown');
  await page.getByRole('option', { name: 'Admin' }).click();
  await expect(page.getByRole('dialog', { name: `Make ${label} an admin?` })).toBeVisible();
  expect(await admins()).toMatchObject([
    { permissions: 'ADMIN' },
    { permissions: 'MEMBER' },
    { permissions: 'MEMBER' },
  ]);
  await button(page, 'Make admin').click();
  await expect(membership).toHaveValue('Admin');
});

test('a token’s tables are chosen once, and listed by name', async ({ visit }) => {
  const cy = await Account.signUp('Cy');
  const table = await cy.table();
  const page = await visit(`/workspace/${table.workspaceId}/tokens`, cy);
  await button(page, 'New token').click();
  await page.getByLabel('Delete rows').uncheck();
  await choose(page, 'Tables', 'Stock › Parts');
  await page.getByRole('dialog').getByLabel('Name').fill('Script');
  await page.keyboard.press('Enter');

  await expect(page.getByText('Read, create, update: Stock › Parts')).toBeVisible();
  await command(page, 'Options for the token Script', 'Edit');
  await page.getByRole('dialog').getByLabel('Name').fill('Nightly');
  const [saved] = await Promise.all([page.waitForRequest(/tokens\/\d/), button(page, 'Save').click()]);
  expect(saved.postDataJSON()).toEqual({ name: 'Nightly' });
  const only = [['table', table.id]];
  expect(await cy.call('GET', '/database/tokens/')).toMatchObject([
    { permissions: { read: only, create: only, update: only, delete: false } },
  ]);
});

test('inviting and Copy work on plain http, at a name on the network', async ({ playwright, launchOptions, ada }) => {
  const { workspaceId } = await ada.table();
  const site = new URL(process.env.ROWHOUSE_URL ?? '');
  const args = [
    ...(launchOptions.args ?? []),
    `--host-resolver-rules=MAP office.test ${site.hostname}`,
    '--no-proxy-server',
  ];
  site.hostname = 'office.test';
  const browser = await playwright.chromium.launch({ ...launchOptions, args });
  try {
    const page = await browser.newPage();
    await page.goto(`${site.origin}/workspace/${workspaceId}/members`);
    await page.getByLabel('Email').fill(ada.email);
    await page.getByLabel('Password').fill(PASSWORD);
    await button(page, 'Sign in').click();
    await button(page, 'Invite').click();
    await page.getByRole('textbox', { name: 'Email' }).fill('new@example.com');
    await button(page, 'Send invitation').click();
    await button(page, 'Copy').click();
    await button(page, 'Done').click();

    await button(page, 'Invite').click();
    await page.getByRole('textbox', { name: 'Email' }).press('ControlOrMeta+V');
    await expect(page.getByRole('textbox', { name: 'Email' })).toHaveValue(
      new RegExp(`^${site.origin}/workspace-invitation/.`),
    );
    expect(await page.evaluate(() => isSecureContext)).toBe(false);
    await page.goto(await page.getByRole('textbox', { name: 'Email' }).inputValue());
    await expect(page.getByRole('heading', { name: 'Join Shop' })).toBeVisible();
  } finally {
    await browser.close();
  }
});

test('without mail, sign-in names the staff, who reset a password on screen', async ({ page }) => {
  const { email } = await Account.signUp('Di');
  const signIn = async (address: string, password: string) => {
    await page.getByLabel('Email').fill(address);
    await page.getByLabel('Password').fill(password);
    await button(page, 'Sign in').click();
  };
  await page.goto('/admin');
  await expect(page.getByText('Forgot your password? Ask Grace Hopper to give you a new one.')).toBeVisible();
  // The first run made this account.
  await signIn('grace@example.com', PASSWORD);
  await page.getByLabel('Find an account').fill(email);
  await expect(page.getByRole('row')).toHaveCount(2);
  await button(page, 'Reset password').click();
  await button(page.getByRole('dialog'), 'Reset password').click();
  await expect(page.getByText('Pass this on')).toBeVisible();
  const password = await page.getByLabel('New password').inputValue();
  await button(page, 'Done').click();

  await command(page, 'Grace Hopper', 'Sign out');
  await signIn(email, password);
  await expect(button(page, 'Di')).toBeVisible();
});
