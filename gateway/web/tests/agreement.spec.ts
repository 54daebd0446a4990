import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type * as Permissions from '../src/permissions/hasPermission';
import { expect, test } from './support/fixtures';
import { loadSource } from './support/loadSource';

const ROLES = ['ADMIN', 'BUILDER', 'EDITOR', 'VIEWER', 'NO_ACCESS'];

test('the client and the server agree on every operation, for every role at every scope', async ({ ada, bo }) => {
  const { hasPermission } = await loadSource<typeof Permissions>('/src/permissions/hasPermission.ts');
  const table = await ada.table();
  const { workspaceId } = table;
  await ada.admit(bo, workspaceId);
  const context = { workspaceId, applicationId: table.databaseId, tableId: table.id, fieldId: table.fields.Name };
  const ids: Record<string, number | undefined> = {
    workspace: workspaceId,
    application: table.databaseId,
    table: table.id,
    field: table.fields.Name,
    view: table.viewId,
    team: (await ada.call('POST', `/workspaces/${workspaceId}/teams/`, { name: 'Packers' })).id,
    member: (await ada.call('GET', `/workspaces/users/workspace/${workspaceId}/`))[0].id,
    invitation: (
      await ada.call('POST', `/workspaces/invitations/workspace/${workspaceId}/`, {
        email: 'di@example.com',
        base_url: process.env.ROWHOUSE_URL,
      })
    ).id,
  };
  const operations: { name: string; context: string }[] = await ada.call(
    'GET',
    `/workspaces/${workspaceId}/permissions/operations/`,
  );
  const checks = operations.map(({ name, context: kind }) => ({ operation: name, context_id: ids[kind] }));
  expect(checks.length).toBeGreaterThan(80);

  const compare = async (who: typeof ada, situation: string) => {
    const object = await who.call('GET', `/workspaces/${workspaceId}/permissions/`);
    const answers: { allowed: boolean }[] = await ada.call('POST', `/workspaces/${workspaceId}/permissions/check/`, {
      checks,
      user_id: who.id,
    });
    const differing = operations.filter(
      ({ name }, index) => hasPermission(object, name, context) !== answers[index]?.allowed,
    );
    expect(differing, situation).toEqual([]);
  };

  await compare(ada, 'an admin');
  for (const outer of [null, ...ROLES]) {
    await ada.assign(bo, workspaceId, 'workspace', workspaceId, outer);
    await compare(bo, `${outer} in the workspace`);
    for (const scope of ['application', 'table', 'field']) {
      for (const role of ROLES) {
        await ada.assign(bo, workspaceId, scope, ids[scope], role);
        await compare(bo, `${outer} in the workspace and ${role} on the ${scope}`);
      }
      await ada.assign(bo, workspaceId, scope, ids[scope], null);
    }
  }
});

test('the generated API types match the OpenAPI document', () => {
  const script = fileURLToPath(new URL('../scripts/api-types.mjs', import.meta.url));
  expect(() => execFileSync(process.execPath, [script, '--check'], { stdio: 'pipe' })).not.toThrow();
});
