import type { Json } from '../Account';

// How a screen should spell what the API gives, written apart from the client's own code.

function dateText(value: string, field: Json, timeZone: string): string {
  const clock = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  const [date = '', time] = value.includes('T') ? clock.format(new Date(value)).split(' ') : [value];
  const [year, month, day] = date.split('-');
  const spelled = { EU: `${day}/${month}/${year}`, US: `${month}/${day}/${year}` }[field.date_format as string] ?? date;
  return field.date_include_time ? `${spelled} ${time}` : spelled;
}

function durationText(seconds: number): string {
  const minutes = Math.round(Math.abs(seconds) / 60);
  return `${seconds < 0 ? '-' : ''}${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

export function cellText(value: Json, field: Json, timeZone: string): string {
  const type = field.array_formula_type ?? field.formula_type ?? field.type;
  if (Array.isArray(value)) {
    const items = value.map((item) => cellText(item, field, timeZone));
    return items.map((item) => (/[",]/.test(item) ? `"${item.replaceAll('"', '""')}"` : item)).join(', ');
  }
  if (value === null) return '';
  if (typeof value === 'object')
    return cellText(value.visible_name ?? value.name ?? value.value ?? null, field, timeZone);
  if (type === 'password') return '••••••••';
  if (type === 'duration') return durationText(value);
  return ['date', 'created_on', 'last_modified'].includes(type) ? dateText(value, field, timeZone) : String(value);
}
