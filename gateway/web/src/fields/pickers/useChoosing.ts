import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { reasonOf } from '@/errors/ApiError';
import { useLatest } from '@/ui/useLatest';

export interface Choosing<T> {
  value: T[];
  multiple?: boolean;
  search: string;
  onSearch: (search: string) => void;
  onChange: (value: T[]) => void;
}

/** Turns what is typed into a choice. That may take a request, during which the value and the text can change. */
export function useChoosing<T extends { id: number }>(props: Choosing<T>, find: (name: string) => T[] | Promise<T[]>) {
  const latest = useLatest(props);
  const [problem, setProblem] = useState<Error>();
  const waiting = useRef<Promise<boolean>>();

  const add = (choice: T) => {
    const { value, multiple, onChange } = latest.current;
    if (!value.some(({ id }) => id === choice.id)) onChange(multiple ? [...value, choice] : [choice]);
  };
  const refuse = (reason: string) => {
    setProblem(new Error(reason));
    return false;
  };
  const take = ([choice, another]: T[]) => {
    const name = props.search.trim();
    if (!choice) return refuse(`Nothing is named “${name}”. Choose from the list, or clear the text.`);
    if (another) return refuse(`Several are named “${name}”. Choose one from the list.`);
    add(choice);
    const { search, onSearch } = latest.current;
    const typedSince = search.startsWith(props.search) ? search.slice(props.search.length) : search;
    onSearch(typedSince);
    return !typedSince.trim();
  };
  /** Chooses the one thing that `lookUp` gives for the text, and says whether no text is left. */
  const chooseBy = (lookUp: typeof find) => {
    if (waiting.current) return waiting.current;
    if (!props.search.trim()) return true;
    const found = lookUp(props.search.trim());
    if (!(found instanceof Promise)) return take(found);
    waiting.current = found
      // Whoever waits for this, to send a form, must find the choice in its state.
      .then((choices) => flushSync(() => take(choices)))
      .catch((cause) => refuse(reasonOf(cause)))
      .finally(() => {
        waiting.current = undefined;
      });
    return waiting.current;
  };
  return { problem, forgetProblem: () => setProblem(undefined), add, chooseBy, settle: () => chooseBy(find) };
}
