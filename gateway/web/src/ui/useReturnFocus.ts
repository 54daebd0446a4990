import { useEffect, useState } from 'react';

/** Gives the focus back on unmounting, for a dialog that is mounted only while it is open. */
export function useReturnFocus(): void {
  // The grid's focusable cells are inside its canvas, and come and go.
  const [opener] = useState(
    () => document.activeElement?.closest('canvas') ?? (document.activeElement as HTMLElement | null),
  );
  useEffect(() => () => opener?.focus({ preventScroll: true }), [opener]);
}
