import { expect, type Locator, type Page } from '@playwright/test';

/** Drops the thing on the target's middle. `lit` is what shows that it would land there. */
export async function dragTo(page: Page, thing: Locator, target: Locator, lit = target): Promise<void> {
  await thing.hover();
  await page.mouse.down();
  const { x, y, width, height } = (await target.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 6 });
  await expect(lit).toHaveAttribute('data-over', 'true');
  await page.mouse.up();
  await page.waitForFunction(takesClicks);
}

/** For a moment after a drop, dnd-kit stops every click at the document. */
function takesClicks(): boolean {
  let arrived = false;
  const probe = document.body.appendChild(document.createElement('span'));
  probe.onclick = () => {
    arrived = true;
  };
  probe.click();
  probe.remove();
  return arrived;
}
