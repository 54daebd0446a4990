import { expect, type Page } from '@playwright/test';

export function button(page: Pick<Page, 'getByRole'>, name: string | RegExp) {
  return page.getByRole('button', { name, exact: true });
}

export function link(page: Page, name: string) {
  return page.getByRole('link', { name, exact: true });
}

/** Opens a "more" menu and runs one of its commands. */
export async function command(page: Page, menu: string, name: string): Promise<void> {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name, exact: true }).click();
}

/** Answers the dialog that asks for a name. */
export async function giveName(page: Page, name: string): Promise<void> {
  const input = page.getByRole('dialog').getByLabel('Name');
  await input.fill(name);
  await input.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** Opens the dialog for a new field, and fills in its name and type. */
export async function startField(page: Page, name: string, type: string): Promise<void> {
  await button(page, 'New field').click();
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await page.getByRole('textbox', { name: 'Name' }).fill(name);
  await page.getByRole('textbox', { name: 'Type' }).fill(type);
  await page.getByRole('option', { name: type, exact: true }).click();
}

/** Picks an option of a select that is not a native one. */
export async function choose(page: Page, label: string, option: string | RegExp): Promise<void> {
  await page.getByRole('textbox', { name: label }).click();
  await page.getByRole('option', { name: option }).click();
}
