import { applyChange } from '@/api/cache';
import { api } from '@/api/client';
import { randomUuid } from '@/api/http';
import { reloadTable } from '@/api/queries/fields';
import type { Field, FieldOptions, View } from '@/api/types';
import { type Job, runJob } from '@/jobs/jobs';
import { isAskable } from './form/rules';
import { viewKindOf } from './registry';

/** Has a view show a field that was made in it. `group` makes this one step of undo with the making. */
export function showNewField(view: View, field: Field, group: string): Promise<unknown> {
  return applyChange(
    `“${field.name}” was made, but this view does not show it`,
    placeRowsBy(view, field, group).then(() => unhide(view, field, group)),
  );
}

export async function duplicateField(view: View, field: Field): Promise<void> {
  const group = randomUuid();
  const path = `/database/fields/${field.id}/duplicate/async/` as const;
  const start = api.post<Job & { duplicated_field?: Field | null }>(path, { duplicate_data: true }, { group });
  const copy = (await runJob(`Duplicating “${field.name}”`, start))?.duplicated_field;
  if (copy) await showNewField(view, copy, group);
  await reloadTable(field.table_id);
}

/** A kanban or a calendar that waits for such a field takes this one. */
async function placeRowsBy(view: View, field: Field, group: string): Promise<void> {
  const { single_select_field, date_field } = viewKindOf(view).initial?.([field]) ?? {};
  if ((single_select_field ?? date_field) && !(view.single_select_field ?? view.date_field))
    await api.patch(`/database/views/${view.id}/`, { single_select_field, date_field }, { group });
}

async function unhide(view: View, field: Field, group: string): Promise<void> {
  const path = `/database/views/${view.id}/field-options/` as const;
  const isForm = view.type === 'form';
  const needed = isForm
    ? isAskable(field)
    : (await api.get<{ field_options: FieldOptions }>(path)).field_options[field.id]?.hidden;
  if (needed)
    await api.patch(path, { field_options: { [field.id]: isForm ? { enabled: true } : { hidden: false } } }, { group });
}
