import { useDebouncedCallback } from '@mantine/hooks';
import { type ChangeEvent, createContext, type KeyboardEvent, useContext, useState } from 'react';

const PAUSE_MILLIS = 300;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** True where half a value must never apply: a text is then passed on only by Enter, or by leaving its input. */
export const WholeValuesOnly = createContext(false);

interface Typed {
  text: string;
  /** The saved value that the text stands for, once it has been passed on. */
  sent?: string;
}

/**
 * The props of an input whose text is passed on once typing pauses. It keeps the typist's spelling only until the saved
 * value becomes another, by undo, a refusal or a colleague, so the box never shows one value while another applies.
 */
export function useTyped(saved: string, shown: string, read: (text: string) => string, save: (value: string) => void) {
  const [typed, setTyped] = useState<Typed>();
  const [seen, setSeen] = useState(saved);
  if (seen !== saved) {
    setSeen(saved);
    if (typed?.sent !== undefined && typed.sent !== saved) setTyped(undefined);
  }
  const send = useDebouncedCallback(
    (text: string) => {
      const sent = read(text);
      setTyped({ text, sent });
      if (sent !== saved) save(sent);
    },
    { delay: useContext(WholeValuesOnly) ? LONGEST_TIMEOUT : PAUSE_MILLIS, flushOnUnmount: true },
  );
  return {
    value: typed?.text ?? shown,
    onChange({ target }: ChangeEvent<HTMLInputElement>) {
      setTyped({ text: target.value });
      send(target.value);
    },
    onKeyDown({ key }: KeyboardEvent) {
      if (key === 'Enter') send.flush();
    },
    onBlur() {
      send.flush();
      setTyped(undefined);
    },
  };
}
