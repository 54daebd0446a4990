import { Box, Popover } from '@mantine/core';
import { useRef } from 'react';
import { kindOf } from '@/fields/registry';
import { type Settle, whenSettled } from '@/fields/settling';
import { useSaveOnLeaving } from '@/ui/useSaveOnLeaving';
import type { CellEditorProps, Move } from './CellEditorProps';

/** Edits a cell with its type's picker, which stays open while it holds text that it cannot use. */
export function PickedCell({ field, value, typed, onSave, onUnreadable, onClose }: CellEditorProps) {
  const { Picker } = kindOf(field);
  const picker = useRef<Settle>();
  const text = useRef(typed);
  const closed = useRef(false);

  const close = (move?: Move) => {
    closed.current = true;
    onClose(move);
  };
  const finish = (move?: Move) => whenSettled(picker.current, (settled) => settled && close(move));
  useSaveOnLeaving(() => {
    if (closed.current) return;
    whenSettled(picker.current, (settled) => {
      if (!settled && text.current) onUnreadable(text.current);
      text.current = undefined;
    });
  });

  const onKeyDown = (event: React.KeyboardEvent) => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') close([0, 0]);
    else if (event.key === 'Tab') finish([event.shiftKey ? -1 : 1, 0]);
    else return;
    event.preventDefault();
  };
  return (
    <Popover
      opened
      onDismiss={() => finish()}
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
      <Popover.Dropdown
        p={0}
        className="cell-editing"
        onKeyDown={onKeyDown}
        onInput={({ target }) => {
          text.current = (target as HTMLInputElement).value;
        }}
      >
        {Picker && (
          <Picker
            field={field}
            value={value}
            typed={typed}
            settle={picker}
            onChange={onSave}
            onDone={() => close([0, 0])}
          />
        )}
      </Popover.Dropdown>
    </Popover>
  );
}
