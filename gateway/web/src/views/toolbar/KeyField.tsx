import { Button, NativeSelect } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import type { Field } from '@/api/types';
import { EmptyState } from '@/ui/states';
import { updateView } from '@/views/changes';
import { useViewScope } from '@/views/scope';

interface Props {
  option: 'single_select_field' | 'date_field';
  label: string;
  fits: (field: Field) => boolean;
}

/** Chooses the field by which a kanban or a calendar places its rows. */
export function KeyFieldSelect({ option, label, fits }: Props) {
  const { view, fields } = useViewScope();
  return (
    <NativeSelect
      size="xs"
      aria-label={label}
      value={view[option] ?? ''}
      onChange={(event) => updateView(view, { [option]: Number(event.target.value) })}
      data={[
        { value: '', label: 'Choose a field…', disabled: true },
        ...fields.filter(fits).map(({ id, name }) => ({ value: String(id), label: `${label} ${name}` })),
      ]}
    />
  );
}

export function KeyFieldNeeded({ icon, kind }: { icon: LucideIcon; kind: string }) {
  const { rights, editField } = useViewScope();
  return (
    <EmptyState
      icon={icon}
      title={`This view needs a ${kind} field`}
      action={
        rights.createField && (
          <Button variant="default" onClick={() => editField()}>
            New field
          </Button>
        )
      }
    >
      {rights.editView
        ? 'Choose one in the toolbar, or add one to the table.'
        : 'Someone who builds this table can choose one.'}
    </EmptyState>
  );
}
