import type { Field, Row } from '../../src/api/types';

const WORDS = ['BOLT', ' bolt ', '\u00a0bolt', 'bol', 'STRASSE', 'οδοσ', '%_', '(a.b)', 'ÉTÉ', 'lines', 'e, r', 'd, d'];
const NUMBERS = ['0', '2', '2.5', '-2.50', '+1e1', '.01', '10,000', '9007199254740992', '1e-30', 'NaN', 'many'];
const COUNTS = ['0', '1', '3', '-1', '2.0', '2.5', '1e1', '9999999', '99999999', 'many'];
const DAYS = ['2024-02-29', '2024-3-1', '2024-02-30', '0001-01-01', '2024-02-29T23:30:00Z', '2024-03-01 05:15', 'soon'];
const UNITS = ['week', 'month', 'year'];
const PERIODS = [
  ...['today', 'yesterday', 'tomorrow', 'exact_date', 'nr_days_ago', 'never', ''].map((operator) => `?${operator}`),
  ...UNITS.flatMap((unit) => [`?this_${unit}`, `?next_${unit}`, `?one_${unit}_ago`, `1?nr_${unit}s_from_now`]),
  ...UNITS.map((unit) => `9999999?nr_${unit}s_ago`),
  ...['3', '-1', '2.5', '99999999'].map((count) => `${count}?nr_days_ago`),
  ...DAYS.map((day) => `${day}?exact_date`),
];
const ZONES = ['', 'Pacific/Kiritimati', 'viewer:Asia/Tokyo', '-11:00', 'UTC+14', 'Mars/Olympus'];

function idsAmong(cell: unknown): number[] {
  if (typeof cell !== 'object' || cell === null) return [];
  return [...('id' in cell ? [Number(cell.id)] : []), ...Object.values(cell).flatMap(idsAmong)];
}

/** Values that suit a filter, that nearly do, and that cannot be read. */
export function awkwardValues(type: string, field: Field, rows: Row[]): string[] {
  const cells = rows.map((row) => row[`field_${field.id}`]);
  const result = field.array_formula_type ?? field.formula_type ?? field.type;
  if (/empty|even/.test(type)) return [''];
  if (/^date_is|has_(not_)?date/.test(type))
    return [
      '',
      'today',
      'UTC?3',
      ...PERIODS.map((period) => `viewer:UTC?${period}`),
      ...ZONES.map((zone) => `${zone}??today`),
    ];
  if (/^date_.*(today|equals_(week|month|year))$/.test(type)) return [...ZONES, 'Asia/Tokyo?3'];
  if (/^date_.*(ago|within|of_month)/.test(type)) return ['', ...COUNTS, ...ZONES.map((zone) => `${zone}?1`)];
  if (type.startsWith('date_')) return ['', ...DAYS, ...ZONES.map((zone) => `${zone}?2024-03-01`)];
  if (/length|files_lower/.test(type)) return ['', ...COUNTS];
  if (type === 'has_file_type') return ['', 'image', 'document', 'Image'];
  if (/contain/.test(type))
    return ['', ...WORDS, '10', '.5', '$', '29/02', '03-01', '23:30', '05:15 am', 'UTC', 'db8', '-'];
  if (result === 'boolean') return ['', '1', '0', ' Yes ', 'off', 'maybe'];
  if (/select|collaborators|user|link_row/.test(`${type} ${result}`)) {
    const ids = [...new Set(idsAmong(cells))].slice(0, 6);
    return ['', '0', 'Red', ...ids.map(String), ids.join(' , '), `x,${ids[0]}`, `${ids[0]}.0`];
  }
  const first = [cells[0]].flat().map((item) => String((item as { value?: unknown })?.value ?? item))[0] ?? '';
  if (/uuid|ip_address/.test(result) || /uuid|ip_address/.test(field.name))
    return ['', first, first.toUpperCase().replaceAll('-', ''), '2001:0DB8:0::1', '::ffff:c000:201', '192.0.2.01', 'x'];
  return /number|rating|duration/.test(result) ? ['', ...NUMBERS] : ['', first, '10.0', ...WORDS.slice(0, 5)];
}
