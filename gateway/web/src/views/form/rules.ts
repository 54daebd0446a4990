import type { Field, FieldOptions } from '@/api/types';
import { isEditable, isEmptyCell } from '@/fields/cells';
import { defaultOf } from '@/fields/defaults';

// What the builder insists on, so that a form can always be sent.

export function isAskable(field: Field): boolean {
  return isEditable(field) && field.type !== 'multiple_collaborators';
}

/** Whether the table refuses a row that leaves the field out. */
export function mustBeAsked(field: Field): boolean {
  return Boolean(field.required) && isEmptyCell(defaultOf(field), field);
}

export function dependsOn(field: Field, source: Field, options: FieldOptions): boolean {
  const { show_when_matching_conditions, conditions = [] } = options[field.id] ?? {};
  return Boolean(show_when_matching_conditions) && conditions.some((condition) => condition.field === source.id);
}

/** Why the questions cannot change places like this, if they cannot. */
export function objectionToOrder(before: Field[], after: Field[], options: FieldOptions): string | undefined {
  for (const [place, field] of after.entries()) {
    const source = after
      .slice(place + 1)
      .find((later) => dependsOn(field, later, options) && before.indexOf(later) < before.indexOf(field));
    if (source) return `“${field.name}” depends on the answer to “${source.name}”, so it must come after it.`;
  }
}

/** Why the form must go on asking for the field, if it must. */
export function objectionToRemoving(field: Field, asked: Field[], options: FieldOptions): string | undefined {
  if (mustBeAsked(field)) return `The table requires “${field.name}”, so the form could not be sent without it.`;
  const dependent = asked.find((other) => other !== field && dependsOn(other, field, options));
  return dependent && `“${dependent.name}” depends on the answer to “${field.name}”. Remove that condition first.`;
}
