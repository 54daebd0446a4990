import { setTimeout as pause } from 'node:timers/promises';
import type { Page } from '@playwright/test';

/** Delays a page's requests, their replies and its socket's messages, each by what `millis` gives. */
export async function slowDown(page: Page, millis: () => number): Promise<void> {
  await page.route(/\/api\/(?!files)/, async (route) => {
    try {
      await pause(millis());
      const response = await route.fetch();
      await pause(millis());
      await route.fulfill({ response });
    } catch {
      // The page has given up the request, or is gone.
    }
  });
  await page.routeWebSocket(/\/ws\//, (socket) => {
    // A socket keeps its order.
    let last = Promise.resolve();
    socket.connectToServer().onMessage((message) => {
      last = Promise.all([last, pause(millis())]).then(() => socket.send(message));
    });
  });
}

/** Holds back the page's requests to matching addresses, until the function that it gives is called. */
export async function holdRequests(page: Page, address: RegExp, times?: number): Promise<() => void> {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route(address, (route) => released.then(() => route.continue()), { times });
  return release;
}
