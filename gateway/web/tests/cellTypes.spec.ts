import type { Field, Row } from '../src/api/types';
import type * as CellRules from '../src/fields/cells';
import { awkwardTable } from './support/awkwardTable';
import { expect, test } from './support/fixtures';
import { loadSource } from './support/loadSource';

test('every type knows its own cells, and shows any other type’s without failing', async ({ ada, bo }) => {
  const [{ cellKey, cellOf, faceOf, isStrange, textOf }, tableId] = await Promise.all([
    loadSource<typeof CellRules>('/src/fields/cells.ts'),
    awkwardTable(ada, bo),
  ]);
  const fields: Field[] = await ada.call('GET', `/database/fields/table/${tableId}/`);
  const rows: Row[] = (await ada.call('GET', `/database/rows/table/${tableId}/`)).results;
  const cellsOf = (field: Field) => rows.map((row) => row[cellKey(field)]);

  const disowned = fields.filter((field) => cellsOf(field).some((cell) => isStrange(cell, field)));
  expect(disowned.map(({ name }) => name)).toEqual([]);

  const fails = (field: Field, cell: unknown) => {
    try {
      const value = cellOf({ [cellKey(field)]: cell }, field);
      return typeof textOf(value, field) !== 'string' || !faceOf(value, field);
    } catch {
      return true;
    }
  };
  const failing = fields.flatMap((field) =>
    fields
      .filter((other) => cellsOf(other).some((cell) => fails(field, cell)))
      .map((other) => `${other.name} as ${field.name}`),
  );
  expect(failing).toEqual([]);
});
