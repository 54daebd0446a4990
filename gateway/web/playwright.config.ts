import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defineConfig } from '@playwright/test';

const baseURL = process.env.ROWHOUSE_URL;
if (!baseURL) throw new Error('Set ROWHOUSE_URL to a fresh installation. `./rowhouse test` does that.');

/** A Chromium on PATH, else the one that npm brought. Workers inherit the answer. */
async function findChromium(): Promise<string> {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return candidates.find(existsSync) ?? (await import('@sparticuz/chromium')).default.executablePath();
}
process.env.ROWHOUSE_CHROMIUM ??= await findChromium();

export default defineConfig({
  testDir: 'tests',
  forbidOnly: true,
  workers: 1,
  // Generous, since only a failure waits this long.
  timeout: 240_000,
  expect: { timeout: 40_000 },
  reporter: [['list'], ['junit', { outputFile: '../../target/browser-reports/TEST-browser.xml' }]],
  use: {
    baseURL,
    actionTimeout: 40_000,
    viewport: { width: 1400, height: 800 },
    // Neither is the server's, so whatever leans on that shows.
    timezoneId: 'America/Los_Angeles',
    locale: 'de-DE',
    contextOptions: { reducedMotion: 'reduce' },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: process.env.ROWHOUSE_CHROMIUM, args: ['--disable-gpu'] },
  },
  projects: [
    // It needs an installation without accounts, so it goes first.
    { name: 'first run', testMatch: 'firstRun.spec.ts' },
    { name: 'client', testIgnore: 'firstRun.spec.ts', dependencies: ['first run'] },
  ],
});
