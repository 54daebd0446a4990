import type { Page } from '@playwright/test';

/** Picks an option of a select that is not a native one. */
export async function choose(page: Page, label: string, option: string | RegExp): Promise<void> {
  await page.getByRole('textbox', { name: label }).click();
  await page.getByRole('option', { name: option }).click();
}
