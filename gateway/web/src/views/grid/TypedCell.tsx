import { Button, Group, Text } from '@mantine/core';
import { useClickOutside } from '@mantine/hooks';
import { useRef, useState } from 'react';
import { reasonOf } from '@/errors/ApiError';
import { editTextOf, parseCell } from '@/fields/cells';
import { kindOf } from '@/fields/registry';
import { useFieldSources } from '@/fields/sources';
import { WidenOffer } from '@/fields/WidenOffer';
import { useSaveOnLeaving } from '@/ui/useSaveOnLeaving';
import type { CellEditorProps, Move } from './CellEditorProps';

/** Edits a cell as text. Text that the field cannot hold stays, with the reason. */
export function TypedCell({ field, value, typed, onSave, onUnreadable, onClose }: CellEditorProps) {
  const { members } = useFieldSources();
  const [{ entry }] = useState(kindOf(field));
  const [text, setText] = useState(typed ?? editTextOf(value, field));
  const [problem, setProblem] = useState<unknown>();
  /** Text that was only looked at is not saved over a colleague's edit. */
  const changed = useRef(Boolean(typed));

  /** Gives what parsing threw, if it did. */
  const commit = (target = field): unknown => {
    if (!changed.current) return;
    try {
      const parsed = parseCell(text, target, members);
      changed.current = false;
      if (field.typed || text !== editTextOf(value, target)) onSave(parsed);
    } catch (cause) {
      return cause;
    }
  };
  const finish = (move?: Move, target = field) => {
    const refusal = commit(target);
    if (refusal) setProblem(refusal);
    else onClose(move);
  };
  const discard = () => {
    changed.current = false;
    onClose([0, 0]);
  };
  useSaveOnLeaving(() => {
    const refusal = commit();
    changed.current = false;
    if (refusal) onUnreadable(text, refusal);
  });

  const box = useClickOutside(() => finish());
  const onKeyDown = (event: React.KeyboardEvent) => {
    if (event.nativeEvent.isComposing) return;
    // With a problem showing, Tab leads to its buttons.
    if (event.key === 'Escape') discard();
    else if (event.key === 'Tab' && !problem) finish([event.shiftKey ? -1 : 1, 0]);
    else if (event.key === 'Enter' && !(event.shiftKey && entry === 'multiline')) finish([0, 1]);
    else return;
    event.preventDefault();
  };
  const input = {
    'aria-label': field.name,
    'aria-invalid': Boolean(problem),
    autoFocus: true,
    value: text,
    onKeyDown,
    onChange: (event: { target: { value: string } }) => {
      changed.current = true;
      setText(event.target.value);
      setProblem(undefined);
    },
    onFocus: ({ target }: { target: HTMLInputElement | HTMLTextAreaElement }) =>
      target.setSelectionRange(target.value.length, target.value.length),
  };

  return (
    <div ref={box} className="cell-editing cell-typing" data-multiline={entry === 'multiline'}>
      {entry === 'multiline' ? (
        <textarea {...input} rows={6} />
      ) : (
        <input
          {...input}
          autoComplete="off"
          type={entry === 'password' ? 'password' : 'text'}
          inputMode={entry === 'password' ? undefined : entry}
        />
      )}
      {entry === 'multiline' && (
        <Text size="xs" c="dimmed" px={9} pb={4}>
          Shift+Enter starts a new line
        </Text>
      )}
      {problem !== undefined && (
        <Group gap={4} px={9} pb={6}>
          <Text role="alert" size="xs" c="var(--mantine-color-error)" w="100%">
            {reasonOf(problem)}
          </Text>
          <WidenOffer field={field} problem={problem} onWidened={(wider) => finish([0, 1], wider)} />
          <Button size="compact-xs" variant="subtle" color="gray" onClick={discard}>
            Discard
          </Button>
        </Group>
      )}
    </div>
  );
}
