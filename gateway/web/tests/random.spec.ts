import { button } from './support/controls';
import { expect, test } from './support/fixtures';
import { slowDown } from './support/network';
import { Dice } from './support/random/Dice';
import { type Check, Player } from './support/random/Player';
import { Shop, type Snapshot } from './support/random/Shop';

const STEPS = Number(process.env.RANDOM_STEPS ?? 20);
const FIRST_SEED = Number(process.env.RANDOM_SEED ?? 1);
/** Each run of this many steps has a table and a seed of its own, so that a failure is quick to repeat. */
const RUN = 100;
const MOVES =
  'edit edit edit link insert insert remove sort convert convert convert renameBin undo undo redo reload'.split(
    ' ',
  ) as ('edit' | 'link' | 'insert' | 'remove' | 'sort' | 'convert' | 'renameBin' | 'undo' | 'redo' | 'reload')[];

/** Waits until the step has done what it should and both screens equal the API, which it gives. */
async function agreed(shop: Shop, players: Player[], check?: Check): Promise<Snapshot> {
  let now: Snapshot | undefined;
  await expect(async () => {
    expect(players.some((player) => player.isBusy)).toBe(false);
    now = await shop.read();
    check?.(now);
    // The last line is the one for a new row.
    for (const { grid } of players) expect((await grid.texts()).slice(0, -1)).toEqual(shop.texts(now));
  }).toPass({ intervals: [150], timeout: 30_000 });
  const errors = /could not be loaded|did not load|not saved|was not|Nothing was/;
  for (const { page } of players) expect(await page.getByText(errors).allTextContents()).toEqual([]);
  return now as Snapshot;
}

for (let done = 0; done < STEPS; done += RUN) {
  const seed = FIRST_SEED + done / RUN;
  test(`two people at random see what the API has (seed ${seed})`, async ({
    ada,
    bo,
    visit,
    timezoneId,
    expectedErrors,
  }) => {
    const steps = Math.min(RUN, STEPS - done);
    test.setTimeout(120_000 + steps * 10_000);
    // The save of a row that the other has deleted meanwhile.
    expectedErrors.push(/404.*batch/);
    const [dice, network] = [new Dice(seed), new Dice(-seed)];
    const shop = await Shop.open(ada, bo, timezoneId as string);
    const players: Player[] = [];
    for (const account of [ada, bo]) {
      const page = await visit('about:blank', account);
      await slowDown(page, () => network.below(network.below(8) === 0 ? 300 : 30));
      players.push(new Player(page, account, shop, dice));
      await page.goto(shop.table.url);
    }

    let state = await agreed(shop, players);
    for (let step = 1; step <= steps; step++) {
      const [actor, other] = (dice.below(2) ? players : players.toReversed()) as [Player, Player];
      const move = dice.pick(MOVES);
      const row = dice.below(3) === 0 ? dice.below(state.rows.length) : -1;
      await test.step(`${step}: ${move}${row < 0 ? '' : ', while the other types'}`, async () => {
        const [rowId, name] = [state.rows[row]?.id, Player.entryFor(state.fields[0]) as string];
        const finish = rowId && (await other.beginTyping(0, row, name));
        const check = await actor[move](state);
        await actor.leave();
        state = await agreed(shop, finish ? [actor] : players, check);
        if (!finish) return;

        await finish();
        const isThere = state.rows.some(({ id }) => id === rowId);
        if (!isThere) {
          await expect(other.page.getByRole('region', { name: 'Not saved' }).getByLabel('Name')).toHaveValue(name);
          await button(other.page, 'Discard').click();
          await other.grid.canvas.focus();
        }
        await other.leave();
        state = await agreed(shop, players, (now) => isThere && expect(other.textAt(now, rowId, 0)).toBe(name));
      });
    }
  });
}
