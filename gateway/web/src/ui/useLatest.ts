import { useRef } from 'react';

/** The value of the last render, for code that runs after a wait or after its component has gone. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}
