import { Account, PASSWORD } from './support/Account';
import { button, choose } from './support/controls';
import { expect, expectAccessible, test } from './support/fixtures';
import { Grid } from './support/Grid';

test('an invitation carries a role and teams, and is accepted only by its link', async ({ page, ada, open, visit }) => {
  const { workspaceId, url, fields } = await ada.table([{ name: 'Cost', type: 'text' }], [{ Name: 'bolt' }]);
  const newTeam = (name: string) => ada.call('POST', `/workspaces/${workspaceId}/teams/`, { name });
  const [temps, doomed] = [await newTeam('Temps'), await newTeam('Doomed')];
  const hiding = { subject_type: 'team', subject_id: temps.id, scope_type: 'field', scope_id: fields.Cost };
  await ada.call('PUT', `/workspaces/${workspaceId}/roles/`, { ...hiding, role: 'NO_ACCESS' });
  const cy = await Account.signUp('Cy');

  await open(`/workspace/${workspaceId}/members`);
  await button(page, 'Invite').click();
  await page.getByRole('textbox', { name: 'Email' }).fill(cy.email);
  await choose(page, 'Role in the workspace', /^Viewer/);
  await choose(page, 'Teams', 'Temps');
  await page.getByRole('option', { name: 'Doomed' }).click();
  await page.getByRole('textbox', { name: 'Email' }).click();
  await expectAccessible(page);
  await button(page, 'Send invitation').click();
  const link = await page.getByLabel('Invitation link').inputValue();
  await button(page, 'Done').click();

  await ada.call('DELETE', `/teams/${doomed.id}/`);
  await page.reload();
  await expect(page.getByText('This cannot be accepted until you edit it.')).toBeVisible();
  await button(page, 'Edit').click();
  await button(page, 'Save').click();
  await expect(page.getByRole('cell', { name: 'Member Viewer · Temps', exact: true })).toBeVisible();

  const guest = await visit('/', cy);
  await expect(guest.getByText('To accept, open the invitation’s link.')).toBeVisible();
  await expect(button(guest, 'Accept')).toBeHidden();
  await guest.goto(link);
  await button(guest, 'Accept the invitation').click();
  await expect(guest.getByRole('heading', { name: 'Shop', exact: true })).toBeVisible();
  await guest.goto(url);
  await expect(guest.getByText('Read only')).toBeVisible();
  await new Grid(guest).expectHeaders(['Name']);
});

test('after a reset, the next sign-in lists the API tokens to keep or revoke', async ({ page, request }) => {
  const di = await Account.signUp('Di');
  const { workspaceId } = await di.table();
  const newToken = (name: string) => di.call('POST', '/database/tokens/', { name, workspace: workspaceId });
  const tokens = [await newToken('Nightly'), await newToken('Planted')];
  // The first run made this account.
  const staff = await request.post('/api/user/token-auth/', {
    data: { email: 'grace@example.com', password: PASSWORD },
  });
  await request.patch(`/api/admin/users/${di.id}/`, {
    headers: { Authorization: `JWT ${(await staff.json()).access_token}` },
    data: { password: 'another horse 43' },
  });

  await page.goto('/');
  await page.getByLabel('Email').fill(di.email);
  await page.getByLabel('Password').fill('another horse 43');
  await button(page, 'Sign in').click();
  await expect(page.getByRole('dialog', { name: 'Check your API tokens' })).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Revoke Planted').click();
  await button(page, 'Keep it').click();
  await expect(page.getByRole('dialog')).toBeHidden();

  const check = ({ key }: { key: string }) =>
    request.get('/api/database/tokens/check/', { headers: { Authorization: `Token ${key}` } });
  expect((await Promise.all(tokens.map(check))).map((reply) => reply.status())).toEqual([200, 401]);
});
