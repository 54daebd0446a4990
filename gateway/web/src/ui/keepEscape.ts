import type { FocusEvent } from 'react';

/** As `onFocusCapture` of something that Escape closes: keeps the key from closing a dialog behind it too. */
export function keepEscape(event: FocusEvent): void {
  event.target.setAttribute('data-mantine-stop-propagation', 'true');
}
