import { useLayoutEffect } from 'react';
import { useLatest } from './useLatest';

/** Calls `save` when the component goes, or the page does. */
export function useSaveOnLeaving(save: () => unknown): void {
  const latest = useLatest(save);
  useLayoutEffect(() => {
    const leave = () => void latest.current();
    window.addEventListener('beforeunload', leave);
    window.addEventListener('pagehide', leave);
    return () => {
      window.removeEventListener('beforeunload', leave);
      window.removeEventListener('pagehide', leave);
      leave();
    };
  }, [latest]);
}
