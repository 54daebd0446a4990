import type { WebSocketRoute } from '@playwright/test';
import { button } from './support/controls';
import { expect, test } from './support/fixtures';
import { Grid } from './support/Grid';

test('two browsers see each other, and undo spares the other’s edit', async ({ page, ada, bo, open, visit, grid }) => {
  const table = await ada.table([], [{ Name: 'bolt' }]);
  await ada.admit(bo, table.workspaceId);
  await open(table.url);
  const other = new Grid(await visit(table.url, bo));
  await other.expectColumn(0, ['bolt']);

  await grid.type(0, 0, 'screw');
  await other.expectColumn(0, ['screw']);
  await other.type(0, 0, 'rivet');
  await other.choose(0, 0, 'Duplicate row');
  await grid.expectColumn(0, ['rivet', 'rivet']);
  await ada.call('POST', `/database/fields/table/${table.id}/`, { name: 'Qty', type: 'number' });
  await other.expectHeaders(['Name', 'Qty']);

  await button(page, 'Undo (Ctrl+Z)').click();
  await expect(page.getByText('Could not undo changing rows, so it was skipped')).toBeVisible();
  expect(await ada.cells(table, 'Name')).toEqual([['rivet'], ['rivet']]);
});

test('a summary that someone else chooses comes with its own value', async ({ page, ada, open }) => {
  const table = await ada.table([{ name: 'Qty', type: 'number' }], [{ Qty: 5 }, { Qty: 40 }]);
  const summarise = (type: string) =>
    ada.call('PATCH', `/database/views/${table.viewId}/field-options/`, {
      field_options: { [table.fields.Qty ?? 0]: { aggregation_type: type, aggregation_raw_type: type } },
    });
  await summarise('sum');
  await open(table.url);
  await expect(button(page, 'Sum 45')).toBeVisible();

  await summarise('max');
  await expect(button(page, 'Highest 40')).toBeVisible();
  await summarise('min');
  await expect(button(page, 'Lowest 5')).toBeVisible();
});

test('a dropped connection catches up', async ({ page, ada, open, grid }) => {
  const table = await ada.table([], [{ Name: 'bolt' }]);
  let reachable = true;
  let socket: WebSocketRoute | undefined;
  await page.routeWebSocket(/\/ws\/core\//, (route) => {
    socket = route;
    return reachable ? route.connectToServer() : route.close();
  });
  await open(table.url);
  await grid.expectColumn(0, ['bolt']);

  reachable = false;
  await socket?.close();
  await expect(page.getByText('Reconnecting…')).toBeVisible();
  await ada.call('POST', `/database/rows/table/${table.id}/?user_field_names=true`, { Name: 'missed' });
  reachable = true;
  await grid.expectColumn(0, ['bolt', 'missed']);
  await expect(page.getByText('Reconnecting…')).toBeHidden();
});

test('a browser in a zone that the server does not know still gets its rows', async ({
  page,
  ada,
  open,
  grid,
  expectedErrors,
}) => {
  expectedErrors.push(/400.*timezone=America%2FLos_Angeles|400.*Nowhere/);
  await page.route(/timezone=America/, (route) =>
    route.continue({ url: route.request().url().replace('Los_Angeles', 'Nowhere') }),
  );
  await open((await ada.table([], [{ Name: 'bolt' }])).url);
  await grid.expectColumn(0, ['bolt']);
});
