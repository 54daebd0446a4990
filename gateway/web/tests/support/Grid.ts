import { expect, type Locator, type Page } from '@playwright/test';

const MARKER_WIDTH = 64;
const COLUMN_WIDTH = 200;
const HEADER_HEIGHT = 34;
const ROW_HEIGHT = 33;

/** The grid is a canvas. It is clicked by position, and read through the table that it keeps for screen readers. */
export class Grid {
  readonly canvas: Locator;

  constructor(private readonly page: Page) {
    this.canvas = page.getByTestId('data-grid-canvas');
  }

  /** Columns and rows count from 0. Row -1 is the header, and column -1 the row numbers. */
  async point(column: number, row: number, inset = 100): Promise<[number, number]> {
    await expect(this.canvas.locator('th').first()).toBeAttached();
    const { x, y } = (await this.canvas.boundingBox()) ?? { x: 0, y: 0 };
    return [
      x + (column < 0 ? 40 : MARKER_WIDTH + column * COLUMN_WIDTH + inset),
      y + HEADER_HEIGHT + (row + 0.5) * ROW_HEIGHT,
    ];
  }

  async click(
    column: number,
    row: number,
    { button = 'left', inset }: { button?: 'left' | 'right'; inset?: number } = {},
  ): Promise<void> {
    await this.page.mouse.click(...(await this.point(column, row, inset)), { button });
    if (button === 'left') await this.focused();
  }

  async focused(): Promise<void> {
    await this.page.waitForFunction(() => document.activeElement?.closest('canvas'));
  }

  async type(column: number, row: number, text: string): Promise<void> {
    await this.click(column, row);
    await this.page.keyboard.type(`${text}\n`);
  }

  async choose(column: number, row: number, command: string): Promise<void> {
    await this.click(column, row, { button: 'right' });
    await this.page.getByRole('menuitem', { name: command, exact: true }).click();
  }

  /** Converts a field in its dialog, whatever that loses. */
  async convert(column: number, type: string): Promise<void> {
    await this.choose(column, -1, 'Edit field');
    await this.page.getByRole('textbox', { name: 'Type' }).fill(type);
    await this.page.getByRole('option', { name: type, exact: true }).click();
    await this.page.getByRole('button', { name: 'Save', exact: true }).click();
    const [dialog, anyway] = [this.page.getByRole('dialog'), this.page.getByRole('button', { name: /anyway$/ })];
    await expect.poll(async () => (await anyway.isVisible()) || dialog.isHidden()).toBe(true);
    if (await anyway.isVisible()) await anyway.click();
    await expect(dialog).toBeHidden();
  }

  /** The texts of the cells on screen, a list for each row. */
  texts(): Promise<string[][]> {
    return this.canvas.evaluate((canvas) =>
      [...canvas.querySelectorAll('tr')].map((row) => [...row.children].map((cell) => cell.textContent ?? '')),
    );
  }

  async drag(from: [number, number], to: [number, number]): Promise<void> {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 6 });
    await this.page.mouse.up();
  }

  async paste(text: string): Promise<void> {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press('Control+V');
  }

  cell(column: number, row: number): Locator {
    return this.page.getByTestId(`glide-cell-${column + 1}-${row}`);
  }

  async expectColumn(column: number, texts: string[]): Promise<void> {
    await expect(this.page.locator('.grid-count')).toHaveText(new RegExp(`^${texts.length} rows?$`));
    for (const [row, text] of texts.entries()) await expect(this.cell(column, row)).toHaveText(text);
  }

  async expectHeaders(names: string[]): Promise<void> {
    await expect(this.canvas.locator('th')).toHaveText(names);
  }
}
