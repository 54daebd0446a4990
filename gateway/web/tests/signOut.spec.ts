import { Account, PASSWORD } from './support/Account';
import { button, command } from './support/controls';
import { expect, test } from './support/fixtures';

test('signing out renews nothing, though the socket tells of it before the answer comes', async ({ page }) => {
  const { email } = await Account.signUp('Di');
  const renewals: string[] = [];
  page.on('request', (request) => request.url().includes('token-refresh') && renewals.push(request.url()));
  const greeted = page
    .waitForEvent('websocket')
    .then((socket) => socket.waitForEvent('framereceived').then(() => socket));
  await page.goto('/login');
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await button(page, 'Sign in').click();
  const socket = await greeted;
  await page.route(/token-blacklist/, async (route) => {
    const [, response] = await Promise.all([socket.waitForEvent('close'), route.fetch()]);
    await route.fulfill({ response });
  });

  await Promise.all([page.waitForEvent('load'), command(page, 'Di', 'Sign out')]);

  await expect(button(page, 'Sign in')).toBeVisible();
  expect(renewals).toEqual([]);
});
