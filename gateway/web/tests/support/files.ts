import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';

export interface TestFile {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

export function textFile(name: string, text: string): TestFile {
  return { name, mimeType: 'text/plain', buffer: Buffer.from(text) };
}

/** A PNG of 64 by 48 pixels. */
export async function imageFile(page: Page, name: string): Promise<TestFile> {
  const url = await page.evaluate(() =>
    Object.assign(document.createElement('canvas'), { width: 64, height: 48 }).toDataURL(),
  );
  return { name, mimeType: 'image/png', buffer: Buffer.from(url.split(',')[1] ?? '', 'base64') };
}

/** Drops a file from outside the browser at a point of the page. */
export async function dropAt(
  page: Page,
  [clientX, clientY]: [number, number],
  { name, buffer }: TestFile,
): Promise<void> {
  await page.evaluate(
    ({ clientX, clientY, name, bytes }) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      const drop = new DragEvent('drop', { dataTransfer, clientX, clientY, bubbles: true, cancelable: true });
      document.elementFromPoint(clientX, clientY)?.dispatchEvent(drop);
    },
    { clientX, clientY, name, bytes: [...buffer] },
  );
}

/** The file that the browser saves after a step. */
export async function downloaded(page: Page, step: () => Promise<void>): Promise<TestFile> {
  const [download] = await Promise.all([page.waitForEvent('download'), step()]);
  return {
    name: download.suggestedFilename(),
    mimeType: 'application/octet-stream',
    buffer: await readFile(await download.path()),
  };
}
