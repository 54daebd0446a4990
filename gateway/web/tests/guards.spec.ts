import { Account, PASSWORD } from './support/Account';
import { button, command } from './support/controls';
import { expect, test } from './support/fixtures';

test('a double press sends one change', async ({ page, ada, open }) => {
  const table = await ada.table();
  const sent: string[] = [];
  page.on('request', (request) => {
    if (request.method() !== 'GET' && !request.url().includes('token-refresh')) sent.push(request.method());
  });

  await open(`/workspace/${table.workspaceId}/teams`);
  await button(page, 'New team').dblclick({ delay: 60 });
  await page.getByRole('dialog').getByLabel('Name').fill('Packers');
  await button(page, 'Create team').evaluate((submit: HTMLElement) => [submit.click(), submit.click()]);
  await command(page, 'Options for the team Packers', 'Delete');
  await button(page, 'Delete for good').dblclick();
  await expect(page.getByText('No teams yet')).toBeVisible();
  expect(sent.splice(0)).toEqual(['POST', 'DELETE']);

  await open(`/database/${table.databaseId}/snapshots`);
  await button(page, 'New snapshot').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Monday');
  await page.keyboard.press('Enter');
  await button(page.getByRole('row', { name: /Monday/ }), 'Restore').dblclick({ delay: 100 });
  await expect(page.getByRole('navigation').getByText(/Monday/)).not.toHaveCount(0);
  expect(sent).toEqual(['POST', 'POST']);
});

test('a dialog ends with its session, and the next account starts afresh', async ({ page, bo, expectedErrors }) => {
  expectedErrors.push(/status of 401/);
  const di = await Account.signUp('Di');
  const { workspaceId } = await di.table();
  const signIn = async ({ email }: Account) => {
    await page.getByLabel('Email').fill(email);
    await page.getByLabel('Password').fill(PASSWORD);
    await button(page, 'Sign in').click();
  };
  await page.goto(`/workspace/${workspaceId}/tokens`);
  await signIn(di);
  await button(page, 'New token').click();
  await expect(page.getByRole('dialog')).toBeVisible();

  await di.call('POST', '/user/change-password/', { old_password: PASSWORD, new_password: 'another horse 43' });

  await expect(page.getByText('You were signed out')).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await signIn(bo);
  await expect(button(page, 'Bo')).toBeVisible();
  expect(page.url()).not.toContain('tokens');
});
