import { Button, Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { EyeOffIcon } from 'lucide-react';
import type { Cells, Field } from '@/api/types';
import { cellOf, shapeOf } from '@/fields/cells';
import { FieldInput } from '@/fields/FieldInput';
import { plural } from '@/ui/text';
import { isShown, orderedFields, useViewScope } from '@/views/scope';

interface Props {
  cells: Cells;
  onChange?: (field: Field, value: unknown) => void;
  onUnreadable?: (field: Field, text: string) => void;
}

/** Every field of a row in the view's order; those that a grid hides come on request. */
export function RowInputs({ cells, onChange, onUnreadable }: Props) {
  const scope = useViewScope();
  const [showingAll, { toggle }] = useDisclosure(scope.view.type !== 'grid');
  const all = orderedFields(scope);
  const hidden = scope.view.type === 'grid' ? all.filter((field) => !isShown(field, scope)) : [];
  return (
    <Stack gap="sm" p="md" miw={0}>
      {all
        .filter((field) => showingAll || !hidden.includes(field))
        .map((field) => (
          <FieldInput
            key={shapeOf(field)}
            field={field}
            description={field.description}
            error={field.error ?? undefined}
            onUnreadable={(text) => onUnreadable?.(field, text)}
            value={cellOf(cells, field)}
            onChange={onChange && scope.rights.write(field) ? (value) => onChange(field, value) : undefined}
          />
        ))}
      {hidden.length > 0 && (
        <Button
          variant="subtle"
          color="gray"
          size="compact-sm"
          w="fit-content"
          leftSection={<EyeOffIcon />}
          onClick={toggle}
        >
          {showingAll ? 'Hide' : 'Show'} {plural(hidden.length, 'hidden field')}
        </Button>
      )}
    </Stack>
  );
}
