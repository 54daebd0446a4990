import { writeFile } from 'node:fs/promises';
import { type APIRequestContext, test as base, expect, type Locator, type Page } from '@playwright/test';

const PASSWORD = 'only for pictures';

/** Makes the account unless an earlier run has. The first one on an installation is its staff. */
export async function account(request: APIRequestContext, name: string, workspace_invitation_token?: string) {
  const data = { name, email: `${name.toLowerCase()}@example.com`, password: PASSWORD, workspace_invitation_token };
  await request.post('/api/user/', { data });
  const { access_token, refresh_token } = await (await request.post('/api/user/token-auth/', { data })).json();
  return { refresh_token, headers: { Authorization: `JWT ${access_token}` } };
}

/** Each task starts in the grid of a new sample database, signed in as Manager. */
export const test = base.extend({
  page: async ({ page, request }, use) => {
    const { refresh_token, headers } = await account(request, 'Manager');
    for (const { id } of await (await request.get('/api/workspaces/', { headers })).json())
      await request.delete(`/api/workspaces/${id}/`, { headers });
    await request.post('/api/workspaces/', { headers, data: { name: 'Our company' } });
    await page.addInitScript((token) => localStorage.setItem('rowhouse.refresh-token', token), refresh_token);
    await page.goto('/');
    await page.getByRole('button', { name: /sample/i }).click();
    await expect(page.locator('.grid-count')).toHaveText('14 rows');
    await use(page);
  },
});

/** Saves a part of the page, down to `height`, as docs/images/NAME.webp. */
export async function picture(name: string, part: Locator, height = Number.POSITIVE_INFINITY): Promise<void> {
  const page = part.page();
  await expect(page.locator('.mantine-Loader-root:visible')).toHaveCount(0);
  await page.mouse.move(0, 0);
  // The grid paints a few frames after its rows are there, and nothing says when.
  await page.waitForTimeout(500);
  const box = await part.boundingBox();
  if (!box) throw new Error(`Nothing to show in ${name}.`);
  const style = '.mantine-Notifications-root { display: none }';
  const png = await page.screenshot({ clip: { ...box, height: Math.min(height, box.height) }, style });
  await writeFile(new URL(`../../../docs/images/${name}.webp`, import.meta.url), await asWebp(page, png));
}

async function asWebp(page: Page, png: Buffer): Promise<Buffer> {
  const url = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const canvas = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
    canvas.getContext('2d')?.drawImage(image, 0, 0);
    return canvas.toDataURL('image/webp', 0.75);
  }, png.toString('base64'));
  return Buffer.from(url.slice(url.indexOf(',') + 1), 'base64');
}
