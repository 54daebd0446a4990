import { ActionIcon, Group, Input, Paper, Popover, Textarea, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { ChevronDownIcon, ExternalLinkIcon } from 'lucide-react';
import { useId, useState } from 'react';
import { flushSync } from 'react-dom';
import { reasonOf } from '@/api/errors';
import type { Field } from '@/api/types';
import { keepEscape } from '@/ui/keepEscape';
import { CellView, FieldGlyph } from './CellView';
import { editTextOf, faceOf, isBlank, parseCell, textOf } from './cells';
import type { InputProps } from './FieldKind';
import { kindOf } from './registry';
import { useFieldSources } from './sources';

interface Props {
  field: Field;
  value: unknown;
  /** Left out where the cell is only read. */
  onChange?: (value: unknown) => void;
  label?: string;
  description?: string | null;
  required?: boolean;
  error?: string;
}

/** A labelled input for one cell, on a row's page or in a form. */
export function FieldInput({ field, value, onChange, label, description, required, error }: Props) {
  const id = useId();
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
      labelProps={{ mb: 4 }}
      descriptionProps={{ mb: 6, className: 'prose' }}
    >
      {onChange ? (
        <Editor id={id} field={field} value={value} onChange={onChange} />
      ) : (
        <Paper bg="var(--panel)" px="sm" py={6} mih={34}>
          <CellView field={field} value={value} />
        </Paper>
      )}
    </Input.Wrapper>
  );
}

function TypedInput({ id, field, value, onChange }: InputProps<unknown>) {
  const { members } = useFieldSources();
  const { entry } = kindOf(field);
  const [typed, setTyped] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const [focused, setFocused] = useState(false);
  const face = faceOf(value, field);

  const accept = (input: HTMLInputElement | HTMLTextAreaElement) => {
    if (typed === undefined) return;
    try {
      if (typed !== editTextOf(value, field)) onChange(parseCell(typed, field, members));
      setTyped(undefined);
    } catch (cause) {
      setProblem(reasonOf(cause));
      // Keeps the form from being sent with the value that the text was meant to replace.
      input.setCustomValidity(reasonOf(cause));
    }
  };
  const props = {
    id,
    error: problem,
    value: typed ?? (focused || entry === 'password' ? editTextOf : textOf)(value, field),
    onFocus: ({ target }: { target: HTMLInputElement | HTMLTextAreaElement }) => {
      const displayed = target.value;
      flushSync(() => setFocused(true));
      if (target.value !== displayed) target.select();
    },
    onBlur: (event: { target: HTMLInputElement | HTMLTextAreaElement }) => {
      setFocused(false);
      accept(event.target);
    },
    onChange: ({ target }: { target: HTMLInputElement | HTMLTextAreaElement }) => {
      target.setCustomValidity('');
      setProblem(undefined);
      setTyped(target.value);
    },
  };

  if (entry === 'multiline') return <Textarea {...props} autosize minRows={3} maxRows={14} />;
  return (
    <TextInput
      {...props}
      type={entry === 'password' ? 'password' : 'text'}
      inputMode={entry === 'password' ? undefined : entry}
      autoComplete={entry === 'password' ? 'new-password' : 'off'}
      onKeyDown={(event) => event.key === 'Enter' && accept(event.currentTarget)}
      rightSection={
        face.kind === 'text' &&
        face.href && (
          <ActionIcon
            component="a"
            href={face.href}
            target="_blank"
            rel="noopener noreferrer"
            aria-label={`Open ${face.text}`}
          >
            <ExternalLinkIcon />
          </ActionIcon>
        )
      }
    />
  );
}

function PickerInput({ id, field, value, onChange }: InputProps<unknown>) {
  const [opened, { toggle, close }] = useDisclosure();
  const { Picker } = kindOf(field);
  return (
    <Popover
      opened={opened}
      onDismiss={close}
      position="bottom-start"
      width={290}
      trapFocus
      returnFocus
      withRoles={false}
    >
      <Popover.Target>
        <Input
          id={id}
          aria-expanded={opened}
          component="button"
          type="button"
          pointer
          multiline
          onClick={toggle}
          rightSection={<ChevronDownIcon />}
          styles={{ input: { paddingBlock: 6 } }}
        >
          {isBlank(value) ? <Input.Placeholder>Choose…</Input.Placeholder> : <CellView field={field} value={value} />}
        </Input>
      </Popover.Target>

      <Popover.Dropdown p={0} onFocusCapture={keepEscape}>
        {Picker && <Picker field={field} value={value} onChange={onChange} onDone={close} />}
      </Popover.Dropdown>
    </Popover>
  );
}
