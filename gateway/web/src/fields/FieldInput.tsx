import { Group, Input, Paper } from '@mantine/core';
import { useId } from 'react';
import type { Field } from '@/api/types';
import { CellView, FieldGlyph } from './CellView';
import { PickerInput } from './PickerInput';
import { kindOf } from './registry';
import { TypedInput } from './TypedInput';

interface Props {
  id?: string;
  field: Field;
  value: unknown;
  /** Left out where the cell is only read. */
  onChange?: (value: unknown) => void;
  onUnreadable?: (text: string) => void;
  label?: string;
  description?: string | null;
  required?: boolean;
  error?: string;
  /** The value goes into a draft, so it is given at every key. */
  drafting?: boolean;
}

/** A labelled input for one cell, on a row's page or in a form. */
export function FieldInput(props: Props) {
  const { field, value, onChange, onUnreadable, label, description, required, error, drafting } = props;
  const ownId = useId();
  const id = props.id ?? ownId;
  const kind = kindOf(field);
  const Editor = kind.Control ?? (kind.Picker ? PickerInput : TypedInput);
  const caption = label ?? (
    <Group component="span" display="inline-flex" gap={6} wrap="nowrap">
      <FieldGlyph field={field} />
      {field.name}
    </Group>
  );
  return (
    <Input.Wrapper
      id={id}
      label={caption}
      labelElement={onChange ? 'label' : 'div'}
      description={description}
      required={required}
      error={error}
      pos="relative"
      errorProps={{ mt: 4 }}
      labelProps={{ mb: 4 }}
      descriptionProps={{ mb: 6, className: 'prose' }}
    >
      {onChange ? (
        <Editor
          id={id}
          field={field}
          value={value}
          drafting={drafting}
          invalid={Boolean(error)}
          onChange={onChange}
          onUnreadable={onUnreadable}
        />
      ) : (
        <Paper bg="var(--panel)" px="sm" py={6} mih={34}>
          <CellView field={field} value={value} />
        </Paper>
      )}
    </Input.Wrapper>
  );
}
