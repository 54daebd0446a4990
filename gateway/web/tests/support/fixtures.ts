import { AxeBuilder } from '@axe-core/playwright';
import { type BrowserContext, test as base, expect, type Page } from '@playwright/test';
import { Account } from './Account';
import { Grid } from './Grid';

export { expect };

interface Fixtures {
  grid: Grid;
  /** Console errors that the test brings about on purpose. Any other fails it. */
  expectedErrors: RegExp[];
  /** Opens an address in a browser of its own, as this account or as a stranger. */
  visit: (url: string, account?: Account) => Promise<Page>;
  /** Opens an address in `page`, signed in as Ada. */
  open: (url: string) => Promise<void>;
  watch: (context: BrowserContext) => void;
}

/** Signs the browser in before its first page loads. */
async function signIn(context: BrowserContext, account: Account): Promise<void> {
  await context.addInitScript(
    (token) => location.origin !== 'null' && localStorage.setItem('rowhouse.refresh-token', token),
    account.refreshToken,
  );
}

export const test = base.extend<Fixtures, { ada: Account; bo: Account }>({
  // biome-ignore-start lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  ada: [async ({}, use) => use(await Account.signUp('Ada')), { scope: 'worker' }],
  bo: [async ({}, use) => use(await Account.signUp('Bo')), { scope: 'worker' }],
  expectedErrors: async ({}, use) => use([]),
  // biome-ignore-end lint/correctness/noEmptyPattern: as above

  watch: async ({ expectedErrors }, use) => {
    const errors: string[] = [];
    await use((context) => {
      context.on(
        'console',
        (message) => message.type() === 'error' && errors.push(`${message.text()} ${message.location().url}`),
      );
      context.on('weberror', (error) => errors.push(String(error.error().stack)));
    });
    expect(errors.filter((error) => !expectedErrors.some((expected) => expected.test(error)))).toEqual([]);
  },

  context: async ({ context, watch }, use) => {
    watch(context);
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await use(context);
  },

  grid: ({ page }, use) => use(new Grid(page)),

  open: async ({ page, context, ada }, use) => {
    await signIn(context, ada);
    await use(async (url) => void (await page.goto(url)));
  },

  visit: async ({ browser, watch }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async (url, account) => {
      const context = await browser.newContext();
      contexts.push(context);
      watch(context);
      if (account) await signIn(context, account);
      const page = await context.newPage();
      await page.goto(url);
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

export async function expectAccessible(page: Page): Promise<void> {
  await page.waitForFunction(() => document.getAnimations().every((animation) => animation.playState !== 'running'));
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(
      serious.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html.slice(0, 200)} ${node.any[0]?.message ?? ''}`),
      ),
    )
    .toEqual([]);
}
