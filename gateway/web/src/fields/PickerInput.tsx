import { Input, Popover } from '@mantine/core';
import { ChevronDownIcon } from 'lucide-react';
import { type KeyboardEvent, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { keepEscape } from '@/ui/keepEscape';
import { Unfinished } from '@/ui/Unfinished';
import { CellView } from './CellView';
import { isBlank } from './cells';
import type { InputProps } from './FieldKind';
import { kindOf } from './registry';
import { type Settle, useKeptTyping } from './settling';

/** Edits a cell with its type's picker, which stays open while it holds text that it cannot use. */
export function PickerInput({ id, field, value, drafting, invalid, onChange, onUnreadable }: InputProps<unknown>) {
  const { Picker } = kindOf(field);
  const [opened, setOpened] = useState(false);
  const [text, setText] = useState<string>();
  const picker = useRef<Settle>();

  const wasOpened = useRef(false);
  useLayoutEffect(() => {
    // The focus comes back from the picker, unless the user has put it elsewhere.
    if (wasOpened.current && !opened && document.activeElement === document.body)
      document.getElementById(id)?.focus({ preventScroll: true });
    wasOpened.current = opened;
  }, [opened, id]);

  const close = () => {
    setOpened(false);
    setText(undefined);
  };
  const closeIf = (settled: boolean) => {
    if (settled) close();
    return settled;
  };
  const settle = () => {
    const outcome = picker.current?.() ?? true;
    return outcome instanceof Promise ? outcome.then((settled) => flushSync(() => closeIf(settled))) : closeIf(outcome);
  };
  useKeptTyping({ id, text, drafting, settle, onUnreadable });

  const openByTyping = (event: KeyboardEvent) => {
    if (!/^\S$/u.test(event.key) || event.metaKey || (event.ctrlKey && !event.altKey)) return;
    event.preventDefault();
    setText((text ?? '') + event.key);
    setOpened(true);
  };
  const onPickerKey = (event: KeyboardEvent) => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') close();
    // Until something is typed, Tab leads through the picker.
    if (event.key === 'Tab' && text !== undefined && event.target instanceof HTMLInputElement) {
      event.preventDefault();
      event.stopPropagation();
      void settle();
    }
  };

  return (
    <Popover
      opened={opened}
      onDismiss={settle}
      closeOnEscape={false}
      position="bottom-start"
      width={290}
      trapFocus
      withRoles={false}
      hideDetached={false}
      transitionProps={{ duration: 0 }}
    >
      <Popover.Target>
        <Input
          id={id}
          aria-expanded={opened}
          error={invalid}
          component="button"
          type="button"
          pointer
          multiline
          onClick={() => (opened ? settle() : setOpened(true))}
          onKeyDown={openByTyping}
          rightSection={<ChevronDownIcon />}
          styles={{ input: { paddingBlock: 6 } }}
        >
          {isBlank(value) ? <Input.Placeholder>Choose…</Input.Placeholder> : <CellView field={field} value={value} />}
        </Input>
      </Popover.Target>
      {text && <Unfinished name={field.name} reason="Finish this answer first." />}

      <Popover.Dropdown
        p={0}
        onFocusCapture={keepEscape}
        onKeyDown={onPickerKey}
        onInput={({ target }) => setText((target as HTMLInputElement).value)}
      >
        {Picker && opened && (
          <Picker field={field} value={value} typed={text} settle={picker} onChange={onChange} onDone={close} />
        )}
      </Popover.Dropdown>
    </Popover>
  );
}
