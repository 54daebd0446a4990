import type { Page, Request } from '@playwright/test';
import type { Account, Json } from '../Account';
import { button } from '../controls';
import { expect } from '../fixtures';
import { Grid } from '../Grid';
import type { Dice } from './Dice';
import { Shop, type Snapshot } from './Shop';

/** The types that their dialog needs nothing more for. */
const PLAIN_TYPES =
  `Text,Long text,Number,Single select,Multiple select,Date,Checkbox,Rating,Collaborators,File,Duration,
  URL,Email,Phone number,IP address,Password,Autonumber,UUID,Created on,Last modified,Created by,Last modified by`.split(
    /,\s*/,
  );
/** More would not fit the screen. */
const MOST_ROWS = 10;
const TEXTS_LAG = 200;

/** Something that each type takes when it is typed, and then shows. */
const ENTRIES: Record<string, (serial: number, field: Json) => string | undefined> = {
  text: (serial) => `t${serial}`,
  long_text: (serial) => `note ${serial}`,
  number: String,
  url: (serial) => `https://example.com/${serial}`,
  email: (serial) => `u${serial}@example.com`,
  phone_number: (serial) => `555 ${serial}`,
  duration: (serial) => `${serial % 20}:30`,
  rating: (serial) => String(serial % 5),
  date: (serial, field) => `0${1 + (serial % 9)}/02/2025${field.date_include_time ? ' 23:30' : ''}`,
  single_select: (serial, field) => field.select_options[serial % field.select_options.length]?.value,
};

/** One of the random test's two users. Each step gives a check of what it was meant to do, if it has one. */
export class Player {
  readonly grid: Grid;
  private session = '';
  private readonly requests = new Set<Request>();
  private lastReply = 0;
  private static serial = 100;

  constructor(
    readonly page: Page,
    readonly account: Account,
    private readonly shop: Shop,
    private readonly dice: Dice,
  ) {
    this.grid = new Grid(page);
    page.on('request', (request) => {
      this.session = request.headers().clientsessionid ?? this.session;
      if (request.url().includes('/api/')) this.requests.add(request);
    });
    const ended = (request: Request) => {
      this.requests.delete(request);
      this.lastReply = Date.now();
    };
    page.on('requestfinished', ended);
    page.on('requestfailed', ended);
  }

  /** Whether the texts that the grid keeps for screen readers, and so for this test, may lag behind its canvas. */
  get isBusy(): boolean {
    return this.requests.size > 0 || Date.now() - this.lastReply < TEXTS_LAG;
  }

  /** Begins an entry, and gives what ends it. */
  async beginTyping(column: number, row: number, text: string): Promise<() => Promise<void>> {
    await this.grid.click(column, row);
    await this.page.keyboard.type(text.slice(0, 1));
    return () => this.page.keyboard.type(`${text.slice(1)}\n`);
  }

  static entryFor(field: Json): string | undefined {
    return ENTRIES[field.type]?.(++Player.serial, field);
  }

  async edit({ fields, rows }: Snapshot): Promise<Check | undefined> {
    const [column, row] = [this.dice.pick([0, ...Shop.CHANGING]), this.dice.below(rows.length)];
    const text = Player.entryFor(fields[column]);
    if (!rows[row] || !text) return undefined;
    await (await this.beginTyping(column, row, text))();
    return (now) => expect(this.textAt(now, rows[row].id, column)).toBe(text);
  }

  async link({ rows }: Snapshot): Promise<undefined> {
    if (rows.length === 0) return;
    await this.grid.click(4, this.dice.below(rows.length));
    await this.page.keyboard.press('Enter');
    await this.sending(() => this.page.getByRole('option').nth(this.dice.below(3)).click());
    await this.page.keyboard.press('Escape');
  }

  async insert({ fields, rows }: Snapshot): Promise<Check | undefined> {
    if (rows.length >= MOST_ROWS) return undefined;
    const name = Player.entryFor(fields[0]);
    if (rows.length > 0 && this.dice.below(2)) {
      await this.grid.click(0, this.dice.below(rows.length));
      await this.page.keyboard.press('Shift+Enter');
    } else await this.grid.click(0, rows.length);
    await this.page.keyboard.type(`${name}\n`);
    const names = (state: Snapshot) => state.rows.map((row) => row[`field_${fields[0].id}`]);
    return (now) => expect(names(now).sort()).toEqual([...names({ fields, rows }), name].sort());
  }

  async remove({ rows }: Snapshot): Promise<Check | undefined> {
    if (rows.length < 3) return undefined;
    const row = this.dice.below(rows.length);
    await this.grid.click(-1, row);
    await this.page.keyboard.press('Delete');
    return (now) => expect(now.rows.map(({ id }) => id)).toEqual(rows.toSpliced(row, 1).map(({ id }) => id));
  }

  async sort({ fields }: Snapshot): Promise<undefined> {
    const column = this.dice.pick([0, ...Shop.CHANGING]);
    if (['file', 'password'].includes(fields[column].type)) return;
    const command = this.dice.pick(['Sort ascending', 'Sort descending']);
    await this.sending(() => this.grid.choose(column, -1, command), /sort/);
  }

  async convert({ fields }: Snapshot): Promise<undefined> {
    const column = this.dice.pick(Shop.CHANGING);
    const target = this.dice.pick([...PLAIN_TYPES, 'Text', 'Text', ...this.shop.definitions()]);
    if (typeof target === 'string') await this.grid.convert(column, target);
    else
      await this.account.call('PATCH', `/database/fields/${fields[column].id}/`, target, {
        ClientSessionId: this.session,
      });
  }

  async renameBin(): Promise<undefined> {
    await this.account.write(this.shop.bins, { Name: `bin ${++Player.serial}` }, 1 + this.dice.below(3));
  }

  async undo(): Promise<undefined> {
    await this.sending(() => button(this.page, 'Undo (Ctrl+Z)').click());
  }

  async redo(): Promise<undefined> {
    await this.sending(() => button(this.page, 'Redo (Ctrl+Shift+Z)').click());
  }

  async reload(): Promise<undefined> {
    await this.page.reload({ waitUntil: 'commit' });
    this.requests.clear();
  }

  /** Takes the cursor off its row, which keeps its place until then. */
  async leave(): Promise<void> {
    await this.page.keyboard.press('Escape');
  }

  textAt(state: Snapshot, rowId: number, column: number): string | undefined {
    return this.shop.texts(state)[1 + state.rows.findIndex(({ id }) => id === rowId) || Number.NaN]?.[column];
  }

  private async sending(act: () => Promise<unknown>, path = /database|user\/(un|re)do/): Promise<void> {
    const answered = this.page.waitForResponse((reply) => reply.request().method() !== 'GET' && path.test(reply.url()));
    await Promise.all([answered, act()]);
  }
}

export type Check = (now: Snapshot) => void;
