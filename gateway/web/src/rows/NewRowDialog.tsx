import { Modal, Stack } from '@mantine/core';
import type { Cells } from '@/api/types';
import { cellKey, cellOf } from '@/fields/cells';
import { FieldInput } from '@/fields/FieldInput';
import { FormButtons, Refusal, useDraft, useSubmit } from '@/ui/forms';
import { useIsPhone } from '@/ui/useIsPhone';
import { useReturnFocus } from '@/ui/useReturnFocus';
import { orderedFields, useViewScope } from '@/views/scope';
import { rowsOf } from './TableRows';

/** Asks for a row's cells before it is made, as a table with required fields needs. */
export function NewRowDialog({ initial, onClose }: { initial: Cells; onClose: () => void }) {
  const scope = useViewScope();
  useReturnFocus();
  const { draft, set } = useDraft(initial);
  const saving = useSubmit(() => rowsOf(scope.tableId).create([draft]).then(onClose));
  return (
    <Modal opened onClose={onClose} title="New row" size="lg" fullScreen={useIsPhone()} closeOnClickOutside={false}>
      <form onSubmit={saving.onSubmit}>
        <Stack gap="sm">
          {orderedFields(scope)
            .filter(scope.rights.write)
            .map((field) => (
              <FieldInput
                key={field.id}
                field={field}
                description={field.description}
                required={field.required}
                value={cellOf(draft, field)}
                onChange={(value) => set({ [cellKey(field)]: value })}
              />
            ))}
          <Refusal reason={saving.problem} />
        </Stack>
        <FormButtons action="Create row" busy={saving.busy} onCancel={onClose} />
      </form>
    </Modal>
  );
}
