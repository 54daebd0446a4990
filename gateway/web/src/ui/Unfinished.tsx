import { VisuallyHidden } from '@mantine/core';

/** Keeps the form around it from being sent, for a reason that the browser then shows. */
export function Unfinished({ name, reason }: { name: string; reason: string }) {
  return (
    <VisuallyHidden>
      <input tabIndex={-1} aria-label={`Unfinished: ${name}`} ref={(input) => input?.setCustomValidity(reason)} />
    </VisuallyHidden>
  );
}
