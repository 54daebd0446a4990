import type { BrokenFilter, Field, View } from '@/api/types';

const FAULTS: Record<BrokenFilter['reason'], string> = {
  field_deleted: 'has lost its field, which was deleted',
  field_converted: 'no longer fits, since the field was converted',
  cells_converted: 'may let other rows through, since a conversion changed the field’s cells',
  formula_broken: 'rests on a broken formula',
  no_value: 'has no value',
  unreadable_value: 'has a value that does not fit the field',
  choice_deleted: 'names an option, a row or a person that is gone',
};

export function describeFault({ field, reason }: BrokenFilter, fields: Field[]): string {
  const name = fields.find(({ id }) => id === field)?.name;
  return `${name === undefined ? 'A filter' : `The filter on “${name}”`} ${FAULTS[reason]}.`;
}

/** Whether visitors get no rows of the view, by its own link or by a form that offers them. */
export function isClosed(view: View): boolean {
  return view.broken_filters.length > 0 && !view.filters_disabled;
}
