import { PASSWORD } from './support/Account';
import { button, command, link } from './support/controls';
import { expect, expectAccessible, test } from './support/fixtures';

test('the first account lands in a sample, stays signed in, and looks after the installation', async ({
  page,
  grid,
}) => {
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Welcome to Rowhouse' })).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('Name').fill('Grace Hopper');
  await page.getByLabel('Email').fill('grace@example.com');
  await page.getByLabel('Password').fill(PASSWORD);
  await button(page, 'Create account').click();

  await expect(grid.cell(0, 0)).toHaveText('Brand refresh', { timeout: 90_000 });
  await expect(grid.cell(1, 0)).toHaveText('In progress');
  await expect(grid.cell(2, 0)).toHaveText('Alder & Finch');
  await expect(button(page, 'Sum $208,100')).toBeVisible();
  await expect(page.getByRole('navigation', { name: 'Workspace' })).toHaveCSS('background-color', 'rgb(247, 248, 250)');
  await expectAccessible(page);

  await link(page, 'Board').click();
  await page.reload();
  await expect(page.getByRole('region', { name: 'Review' }).getByText('Annual report')).toBeVisible();

  // An hour on, the access token is due.
  const renewed = page.waitForResponse(/token-refresh/);
  await page.clock.setSystemTime(Date.now() + 3_600_000);
  await command(page, 'Grace Hopper', 'Installation');
  expect((await renewed).status()).toBe(200);
  await expect(page.getByRole('row', { name: /grace@example.com/ })).toBeVisible();
  await command(page, 'Grace Hopper', 'Sign out');
  await page.getByLabel('Email').fill('grace@example.com');
  await page.getByLabel('Password').fill(PASSWORD);
  await button(page, 'Sign in').click();
  await expect(page.getByRole('heading', { name: 'Grace’s workspace' })).toBeVisible();
});
