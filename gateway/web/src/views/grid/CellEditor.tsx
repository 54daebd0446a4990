import type { Rectangle } from '@glideapps/glide-data-grid';
import { Box, Popover, Text } from '@mantine/core';
import { useClickOutside } from '@mantine/hooks';
import { useLayoutEffect, useRef, useState } from 'react';
import { reasonOf } from '@/api/errors';
import type { Field } from '@/api/types';
import { editTextOf, parseCell } from '@/fields/cells';
import { kindOf } from '@/fields/registry';
import { useFieldSources } from '@/fields/sources';
import { showProblem } from '@/ui/notices';

export type Move = [columns: number, rows: number];

interface Props {
  field: Field;
  initial: unknown;
  /** The key that opened the editor, which replaces the cell's text. */
  typed?: string;
  bounds: () => Rectangle | undefined;
  onSave: (value: unknown) => void;
  /** With no move, the user clicked elsewhere and the focus is theirs. */
  onClose: (move?: Move) => void;
}

/** Edits one cell, on top of it. */
export function CellEditor(props: Props) {
  const anchor = useRef<HTMLDivElement>(null);
  const bounds = useRef(props.bounds);
  bounds.current = props.bounds;

  useLayoutEffect(() => {
    let frame = 0;
    const follow = () => {
      const cell = bounds.current();
      if (cell && anchor.current) {
        Object.assign(anchor.current.style, {
          left: `${cell.x}px`,
          top: `${cell.y}px`,
          width: `${cell.width}px`,
          height: `${cell.height}px`,
        });
      }
      // The grid takes the focus a frame after a click, which can be after a quick double click opened the editor.
      if (document.activeElement?.closest('canvas'))
        document.querySelector<HTMLElement>('.cell-editing :is(input, textarea)')?.focus();
      frame = requestAnimationFrame(follow);
    };
    follow();
    return () => cancelAnimationFrame(frame);
  }, []);

  return (
    <div ref={anchor} className="cell-editor">
      {kindOf(props.field).Picker ? <PickedCell {...props} /> : <TypedCell {...props} />}
    </div>
  );
}

function TypedCell({ field, initial, typed, onSave, onClose }: Props) {
  const { members } = useFieldSources();
  const { entry } = kindOf(field);
  const original = editTextOf(initial, field);
  const [text, setText] = useState(typed ?? original);
  const [problem, setProblem] = useState<string>();

  const finish = (move?: Move) => {
    try {
      if (text !== original) onSave(parseCell(text, field, members));
    } catch (cause) {
      if (move) return setProblem(reasonOf(cause));
      showProblem('The edit was not saved', cause);
    }
    onClose(move);
  };
  const box = useClickOutside(() => finish());
  const onKeyDown = (event: React.KeyboardEvent) => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') onClose([0, 0]);
    else if (event.key === 'Tab') finish([event.shiftKey ? -1 : 1, 0]);
    else if (event.key === 'Enter' && !(event.shiftKey && entry === 'multiline')) finish([0, 1]);
    else return;
    event.preventDefault();
  };
  const input = {
    'aria-label': field.name,
    autoFocus: true,
    value: text,
    onKeyDown,
    onChange: (event: { target: { value: string } }) => setText(event.target.value),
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
      {problem && (
        <Text role="alert" size="xs" c="var(--mantine-color-error)" px={9} pb={4}>
          {problem}
        </Text>
      )}
    </div>
  );
}

function PickedCell({ field, initial, typed, onSave, onClose }: Props) {
  const [value, setValue] = useState(initial);
  const { Picker } = kindOf(field);
  const onKeyDown = (event: React.KeyboardEvent) => {
    if (event.key !== 'Tab' && event.key !== 'Escape') return;
    event.preventDefault();
    onClose([event.key === 'Escape' ? 0 : event.shiftKey ? -1 : 1, 0]);
  };
  const dismiss = () => {
    // Leaving the picker's input saves what was typed there.
    if (document.activeElement?.closest('.cell-editing')) (document.activeElement as HTMLElement).blur();
    onClose();
  };
  return (
    <Popover
      opened
      onDismiss={dismiss}
      closeOnEscape={false}
      position="bottom-start"
      offset={2}
      width={290}
      withRoles={false}
      withinPortal={false}
      floatingStrategy="fixed"
      hideDetached={false}
      transitionProps={{ duration: 0 }}
    >
      <Popover.Target>
        <Box h="100%" />
      </Popover.Target>
      <Popover.Dropdown p={0} className="cell-editing" onKeyDown={onKeyDown}>
        {Picker && (
          <Picker
            field={field}
            value={value}
            typed={typed}
            onChange={(next) => {
              setValue(next);
              onSave(next);
            }}
            onDone={() => onClose([0, 0])}
          />
        )}
      </Popover.Dropdown>
    </Popover>
  );
}
