import { useLayoutEffect, useRef } from 'react';

/**
 * The ref of a picker's text input, which takes the focus at first and with each problem. `autoFocus` would scroll the
 * page to its top, where a popover is until it has been placed.
 */
export function usePickerInput(problem: unknown) {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current?.focus({ preventScroll: true }), []);
  useLayoutEffect(() => {
    if (problem) input.current?.focus({ preventScroll: true });
  }, [problem]);
  return input;
}
