import { changesSent, changesSettled } from '@/api/client';
import { delay } from '@/ui/delay';

/** A button that is meant to be pressed again and again, such as Undo, opts out with `data-repeatable`. */
const GUARDED = 'button:not([data-repeatable])';
/** A quick server answers between the two presses of a double one. */
const SHORTEST_HOLD = 400;

interface Press {
  button: HTMLButtonElement;
  /** Whether its handlers are still running, so that a change which is sent now is its doing. */
  running: boolean;
  sentChange: boolean;
}

/**
 * Keeps every button on the page from sending its change twice. One that has sent a change is held until the server
 * has answered, and the second half of a double click presses nothing that the first half brought up or uncovered.
 */
export function guardDoubleClicks(): void {
  const held = new WeakSet<Element>();
  let last: Press | undefined;

  const hold = async (button: HTMLButtonElement) => {
    held.add(button);
    button.ariaDisabled = 'true';
    // A form may be corrected and sent again at once.
    const shortest = button.form && button.type === 'submit' ? 0 : SHORTEST_HOLD;
    await delay(shortest);
    await changesSettled();
    held.delete(button);
    button.ariaDisabled = null;
  };

  changesSent.subscribe(() => {
    if (!last?.running || last.sentChange) return;
    last.sentChange = true;
    void hold(last.button);
  });

  const onClick = (event: MouseEvent) => {
    const button = event.target instanceof Element ? event.target.closest<HTMLButtonElement>(GUARDED) : null;
    const isEcho = event.detail > 1 && last && (last.sentChange || last.button !== button);
    if (isEcho || (button && held.has(button))) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (button) {
      const press = { button, running: true, sentChange: false };
      last = press;
      setTimeout(() => {
        press.running = false;
      });
    } else if (event.isTrusted) {
      last = undefined;
    }
  };
  window.addEventListener('click', onClick, true);

  // Enter, held down, clicks over and over.
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.repeat && event.key === 'Enter' && event.target instanceof Element && event.target.matches(GUARDED))
      event.preventDefault();
  };
  window.addEventListener('keydown', onKeyDown, true);
}
