import { type MutableRefObject, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { showProblem } from '@/ui/notices';
import { useLatest } from '@/ui/useLatest';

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
  name: string;
  /** A draft is given up whole, so its inputs have nothing to save as they go. */
  drafting?: boolean;
  settle: Settle;
}

/** Makes an input known to `settleInputs`, and settles it when it or the page goes away. */
export function useKeptTyping(typing: Typing): void {
  const latest = useLatest(typing);
  const { id } = typing;
  useLayoutEffect(() => {
    const settleLast = () => latest.current.drafting || latest.current.settle();
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('pagehide', settleLast, { signal });
    window.addEventListener('beforeunload', (event) => settleLast() === true || event.preventDefault(), { signal });
    inputs.set(id, () => latest.current.settle());
    return () => {
      listening.abort();
      inputs.delete(id);
      const { name, text } = latest.current;
      void Promise.resolve(settleLast()).then(
        (settled) => settled || showProblem(`${name} was not changed`, `It cannot hold “${text}”.`),
      );
    };
  }, [id, latest]);
}
