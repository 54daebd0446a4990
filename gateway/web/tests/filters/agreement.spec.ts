import type { Field, Row } from '../../src/api/types';
import type * as Tree from '../../src/filters/tree';
import { awkwardTable } from '../support/awkwardTable';
import { awkwardValues } from '../support/awkwardValues';
import { expect, test } from '../support/fixtures';
import { loadSource } from '../support/loadSource';

const timezone = 'America/Los_Angeles';

/** The client notes its zone as it loads. */
async function loadInZone(): Promise<typeof Tree> {
  const before = Intl.DateTimeFormat().resolvedOptions().timeZone;
  process.env.TZ = timezone;
  return loadSource<typeof Tree>('/src/filters/tree.ts').finally(() => {
    process.env.TZ = before;
  });
}

test('the client and the server agree on every filter, for every field that it fits', async ({ ada, bo }) => {
  const [{ passesFilter }, tableId] = await Promise.all([loadInZone(), awkwardTable(ada, bo)]);
  const fields: Field[] = await ada.call('GET', `/database/fields/table/${tableId}/`);
  const types: { type: string; filters: string[] }[] = await ada.call('GET', '/database/field-types/');
  const rows: Row[] = (await ada.call('GET', `/database/rows/table/${tableId}/`)).results;
  expect(new Set(fields.map(({ type }) => type))).toEqual(new Set(types.map(({ type }) => type)));

  // Beside a filter that matches the last row alone, one that is switched off differs from one that matches all.
  const last = rows.at(-1)?.id;
  const differences: string[] = [];
  async function compare(field: Field, type: string, value: string): Promise<void> {
    // A request's own filter takes a blank value for the empty cell, where a saved one is switched off.
    if (/^(not_)?equal$/.test(type) && !value.trim()) return;
    const filter = { id: 0, field: field.id, type, value };
    const onClient = () =>
      rows
        .filter((row) => passesFilter(filter, row, fields) || row.id === last)
        .map(({ id }) => id)
        .join();
    const query = new URLSearchParams({
      timezone,
      include: 'none',
      filter_type: 'OR',
      filter__field_id__in: String(last),
      // A request's own filter would take the request's zone where a saved one takes UTC.
      [`filter__field_${field.id}__${type}`]: value.replace(/^\?/, ' ?'),
    });
    // Asked before and after, since a day may end meanwhile.
    const before = onClient();
    const found: Row[] = (await ada.call('GET', `/database/rows/table/${tableId}/?${query}`)).results;
    const onServer = found.map(({ id }) => id).join();
    if (onServer !== before && onServer !== onClient())
      differences.push(`${field.name} ${type} “${value}”: server ${onServer}, client ${before}`);
  }

  // Every pair of field and filter is tried. They take turns with the values, unless all are asked for.
  const share = process.env.ROWHOUSE_ALL_FILTER_VALUES ? 1 : 6;
  const cases = fields
    .flatMap((field) => {
      const fitting = field.filter_types ?? types.find(({ type }) => type === field.type)?.filters ?? [];
      return fitting.map((type) => ({ field, type, values: awkwardValues(type, field, rows) }));
    })
    .flatMap(({ field, type, values }, turn) =>
      values
        .filter((_, place) => (place + turn) % Math.min(share, values.length) === 0)
        .map((value) => () => compare(field, type, value)),
    );
  expect(cases.length).toBeGreaterThan(1500);
  const work = async () => {
    for (let next = cases.pop(); next; next = cases.pop()) await next();
  };
  await Promise.all([work(), work(), work(), work()]);
  expect(differences.toSorted()).toEqual([]);
});
