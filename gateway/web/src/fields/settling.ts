import { type MutableRefObject, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { useLatest } from '@/ui/useLatest';
import { useSaveOnLeaving } from '@/ui/useSaveOnLeaving';

/** Commits what is typed and gives true, or keeps it on screen with the reason and gives false. */
export type Settle = () => Promise<boolean> | boolean;
export type SettleRef = MutableRefObject<Settle | undefined>;

const inputs = new Map<string, Settle>();

/** Lets whoever shows a picker settle it before closing it. */
export function useSettle(ref: SettleRef | undefined, settle: Settle): void {
  useLayoutEffect(() => {
    if (!ref) return;
    ref.current = settle;
    return () => {
      ref.current = undefined;
    };
  });
}

/** Settles every field input on screen, as is due before a dialog closes or a form is sent. Shows the first that fails. */
export async function settleInputs(): Promise<boolean> {
  // Rendered at once, so that the caller finds what was typed in its state.
  const outcomes = flushSync(() => [...inputs].map(async ([id, settle]) => ((await settle()) ? [] : [id])));
  const [first] = (await Promise.all(outcomes)).flat();
  if (first) showInput(first);
  return !first;
}

export function showInput(id: string): void {
  const input = document.getElementById(id);
  input?.scrollIntoView({ block: 'center' });
  // An open picker holds the text, and takes the focus itself.
  if (input?.ariaExpanded !== 'true') input?.focus({ preventScroll: true });
}

interface Typing {
  id: string;
  /** What is typed and not yet committed. */
  text: string | undefined;
  /** A draft is given up whole, so its inputs have nothing to save as they go. */
  drafting?: boolean;
  settle: Settle;
  onUnreadable?: (text: string) => void;
}

/** Makes an input known to `settleInputs`, and settles it when it or the page goes away. */
export function useKeptTyping(typing: Typing): void {
  const latest = useLatest(typing);
  const { id, text, drafting, settle, onUnreadable } = typing;
  useLayoutEffect(() => {
    inputs.set(id, () => latest.current.settle());
    return () => void inputs.delete(id);
  }, [id, latest]);
  useSaveOnLeaving(() => drafting || whenSettled(settle, (settled) => settled || (text && onUnreadable?.(text))));
}

/** Goes on at once if it can, since the next key or the end of the page may follow at once. */
export function whenSettled(settle: Settle | undefined, then: (settled: boolean) => unknown): void {
  const outcome = settle?.() ?? true;
  if (outcome instanceof Promise) void outcome.then(then);
  else then(outcome);
}
