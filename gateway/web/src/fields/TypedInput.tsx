import { ActionIcon, Button, Group, Textarea, TextInput } from '@mantine/core';
import { ExternalLinkIcon } from 'lucide-react';
import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { reasonOf } from '@/errors/ApiError';
import { editTextOf, faceOf, parseCell, textOf } from './cells';
import type { InputProps } from './FieldKind';
import { kindOf } from './registry';
import { useKeptTyping } from './settling';
import { useFieldSources } from './sources';
import { WidenOffer } from './WidenOffer';

type TextElement = HTMLInputElement & HTMLTextAreaElement;

/** Edits a cell as text, which stays until the field has taken it or the user has discarded it. */
export function TypedInput({ id, field, value, drafting, invalid, onChange, onUnreadable }: InputProps<unknown>) {
  const { members } = useFieldSources();
  const { entry } = kindOf(field);
  const input = useRef<TextElement>(null);
  const [typed, setTyped] = useState<string>();
  // Leaving the input and closing its dialog can both come before the next render, and must save once.
  const unsaved = useRef<string>();
  const [problem, setProblem] = useState<unknown>();
  const [focused, setFocused] = useState(false);
  const face = faceOf(value, field);
  const reason = problem ? reasonOf(problem) : undefined;

  const hold = (text?: string) => {
    unsaved.current = text;
    setTyped(text);
    setProblem(undefined);
  };
  /** Gives what parsing threw, if it did. */
  const commit = (text: string, target = field): unknown => {
    try {
      if (text !== editTextOf(value, target)) onChange(parseCell(text, target, members));
    } catch (cause) {
      return cause;
    }
  };
  const settle = (target = field) => {
    const refusal = unsaved.current !== undefined && commit(unsaved.current, target);
    if (refusal) setProblem(refusal);
    else hold();
    return !refusal;
  };
  useKeptTyping({ id, text: typed, drafting, settle, onUnreadable });
  // Keeps a form from being sent with the value that the text was meant to replace.
  useEffect(() => input.current?.setCustomValidity(reason ?? ''), [reason]);

  const props = {
    id,
    ref: input,
    error: reason ?? invalid,
    errorProps: { role: 'alert' },
    // Escape then discards the text, and leaves a dialog open.
    'data-mantine-stop-propagation': reason && 'true',
    value: typed ?? (focused || entry === 'password' ? editTextOf : textOf)(value, field),
    onFocus: ({ target }: { target: HTMLInputElement | HTMLTextAreaElement }) => {
      const displayed = target.value;
      flushSync(() => setFocused(true));
      if (target.value !== displayed) target.select();
    },
    onBlur: () => {
      setFocused(false);
      settle();
    },
    onChange: ({ target }: { target: { value: string } }) => {
      hold(target.value);
      if (drafting) commit(target.value);
    },
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Enter' && !settle()) event.preventDefault();
    if (event.key === 'Escape' && reason) hold();
  };

  if (entry === 'multiline') return <Textarea {...props} autosize minRows={3} maxRows={14} />;
  return (
    <>
      <TextInput
        {...props}
        type={entry === 'password' ? 'password' : 'text'}
        inputMode={entry === 'password' ? undefined : entry}
        autoComplete={entry === 'password' ? 'new-password' : 'off'}
        onKeyDown={onKeyDown}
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
      {reason && (
        <Group gap="xs" mt={4}>
          <WidenOffer field={field} problem={problem} onWidened={settle} />
          {!drafting && (
            <Button size="compact-xs" variant="subtle" color="gray" onClick={() => hold()}>
              Discard
            </Button>
          )}
        </Group>
      )}
    </>
  );
}
