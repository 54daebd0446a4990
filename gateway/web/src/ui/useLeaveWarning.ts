import { useEffect } from 'react';
import { useLatest } from './useLatest';

/** Has the browser ask before the page is closed or reloaded while something could be lost. */
export function useLeaveWarning(isAtRisk: () => boolean): void {
  const latest = useLatest(isAtRisk);
  useEffect(() => {
    const warn = (event: Event) => latest.current() && event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [latest]);
}
