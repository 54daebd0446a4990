import type { Field } from '../../src/api/types';
import { type Account, selectField } from './Account';

const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const OPTIONS = ['Straße', 'red, dark', 'Red'];

const hoursOn = (hours: number) => new Date(Date.now() + hours * 3_600_000).toISOString();
const NEAR = [0, -12, 12, -24, 24, -72, 168, -168, 744, -744, 8784].map(hoursOn);
const TIMES = ['2024-02-29T23:30:00Z', '2024-03-10T09:59:59.5Z', '2024-03-01T00:00:00Z', ...NEAR];
const TEXTS = ['Long bolt', 'bolt', 'Straße', 'ΟΔΟΣ', '50%_off (a.b)', 'two\nlines', '😀😀', '10', 'été', 'a_bolt', ''];
const NUMBERS = ['0', '10', '-2.5', '2.50', '10000', '9007199254740993', '0.01'];

/** Each with its cells. It is also shown by a formula and by a lookup. */
const storedFields = (people: number[], files: object[]): [Partial<Field>, unknown[]][] => [
  [{ type: 'text' }, TEXTS],
  [{ type: 'long_text' }, TEXTS],
  [{ type: 'url' }, ['https://example.com/bolt', '']],
  [{ type: 'email' }, ['Bolt@example.com']],
  [{ type: 'phone_number' }, ['+1 555 0100', '10']],
  [
    {
      type: 'number',
      number_decimal_places: 2,
      number_negative: true,
      number_prefix: '$',
      number_separator: 'PERIOD_COMMA',
    },
    NUMBERS,
  ],
  [{ type: 'rating' }, [0, 2, 5]],
  [{ type: 'boolean' }, [true, false]],
  [{ type: 'duration', duration_format: 'h:mm:ss.s' }, [0, 10, 2.5, 5400]],
  [{ type: 'date' }, ['0001-01-01', '9999-12-31', ...TIMES.map((time) => time.slice(0, 10))]],
  [{ type: 'date', date_include_time: true, date_format: 'ISO', date_show_tzinfo: true }, TIMES],
  [
    {
      type: 'date',
      date_include_time: true,
      date_format: 'US',
      date_time_format: '12',
      date_force_timezone: 'Asia/Kathmandu',
    },
    TIMES,
  ],
  [selectField('', ...OPTIONS) as Partial<Field>, OPTIONS],
  [
    { ...selectField('', ...OPTIONS), type: 'multiple_select' } as Partial<Field>,
    [OPTIONS, ['Red', 'Straße'], ['Red'], []],
  ],
  [{ type: 'multiple_collaborators' }, [people, people.slice(1), []]],
  [{ type: 'file' }, [files, files.slice(1), files.slice(0, 1)]],
  [{ type: 'ip_address' }, ['192.0.2.1', '2001:db8::1', '::ffff:192.0.2.1']],
  [{ type: 'password' }, ['correct horse']],
  ...['uuid', 'autonumber', 'created_on', 'last_modified', 'created_by', 'last_modified_by'].map(
    (type): [Partial<Field>, unknown[]] => [{ type }, []],
  ),
];

const FORMULAS = [
  "1 / field('number 5')",
  "field('number 5') > 1",
  "link(field('url 2'))",
  "button(field('url 2'), field('text 0'))",
  "index(field('file 15'), 0)",
  "field('date 10') - field('date 9')",
];

async function upload(owner: Account, name: string, content: Buffer<ArrayBuffer>): Promise<object> {
  const { access_token } = await owner.call('POST', '/user/token-refresh/', { refresh_token: owner.refreshToken });
  const body = new FormData();
  body.set('file', new File([content], name));
  const reply = await fetch(`${process.env.ROWHOUSE_URL}/api/user-files/upload-file/`, {
    method: 'POST',
    headers: { Authorization: `JWT ${access_token}` },
    body,
  });
  return { name: (await reply.json()).name, visible_name: name };
}

/** A table with every type of field and of result, whose rows hold awkward values and link to each other. */
export async function awkwardTable(owner: Account, colleague: Account): Promise<number> {
  const table = await owner.table();
  await owner.admit(colleague, table.workspaceId);
  const files = [
    await upload(owner, 'Straße.png', Buffer.from(PNG, 'base64')),
    await upload(owner, 'bolt.txt', Buffer.from('bolt')),
  ];
  const add = (field: object) => owner.call('POST', `/database/fields/table/${table.id}/`, field);
  const stored = storedFields([owner.id, colleague.id], files).map(([field, cells], place) => ({
    field: { ...field, name: `${field.type} ${place}` },
    cells,
  }));
  for (const { field } of stored) await add(field);
  const link = await add({ name: 'Link', type: 'link_row', link_row_table_id: table.id });

  const rows = `/database/rows/table/${table.id}/batch/?user_field_names=true`;
  const items = Array.from({ length: 18 }, (_, row) => ({
    Name: TEXTS[row],
    ...Object.fromEntries(stored.map(({ field, cells }) => [field.name, cells[row]])),
  }));
  await owner.call('POST', rows, { items });
  const links = [[1, 2], [2], [3, 17], [17], [4, 5, 6], [7, 8], [11]];
  await colleague.call('PATCH', rows, { items: links.map((Link, row) => ({ id: row + 1, Link })) });

  for (const { field } of stored.filter(({ field }) => field.type !== 'password')) {
    await add({ name: `Formula of ${field.name}`, type: 'formula', formula: `field('${field.name}')` });
    await add({
      name: `Lookup of ${field.name}`,
      type: 'lookup',
      through_field_id: link.id,
      target_field_name: field.name,
    });
  }
  for (const formula of FORMULAS) await add({ name: formula, type: 'formula', formula });
  await add({ name: 'Count', type: 'count', through_field_id: link.id });
  const rollup = { through_field_id: link.id, target_field_name: 'number 5', rollup_function: 'sum' };
  await add({ name: 'Rollup', type: 'rollup', ...rollup });
  return table.id;
}
