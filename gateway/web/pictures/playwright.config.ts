import { defineConfig } from '@playwright/test';
import tests from '../playwright.config';

export default defineConfig({
  testMatch: 'guide.ts',
  workers: 1,
  timeout: tests.timeout,
  expect: tests.expect,
  reporter: 'list',
  use: { ...tests.use, viewport: { width: 1240, height: 760 }, deviceScaleFactor: 1.5, locale: 'en-GB' },
});
