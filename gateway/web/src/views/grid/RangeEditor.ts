import type { Item, Rectangle } from '@glideapps/glide-data-grid';
import { applyChange } from '@/api/cache';
import { randomUuid } from '@/api/http';
import type { Cells, Field, Member, Row } from '@/api/types';
import { reasonOf } from '@/errors/ApiError';
import { cellKey, cellOf, parseCell, textOf } from '@/fields/cells';
import { kindOf } from '@/fields/registry';
import { uploadFile } from '@/files/files';
import type { RowWindow } from '@/rows/RowWindow';
import { rowsOf } from '@/rows/TableRows';
import { showNotice, showProblem } from '@/ui/notices';
import { plural } from '@/ui/text';
import { startingCells } from '@/views/newRows';
import type { ViewScope } from '@/views/scope';
import { type FieldColumn, fieldAt } from './columns';
import type { Selection } from './Selection';
import { fromTsv, toTsv } from './tsv';

/** The most rows that one copy, paste, fill, clearing or deletion takes. */
const RANGE_ROWS = 10_000;

/** What is done to a block of cells. Each change is one step of undo. */
export class RangeEditor {
  constructor(
    private readonly scope: ViewScope,
    private readonly rows: RowWindow,
    private readonly selection: Selection,
    private readonly columns: FieldColumn[],
    private readonly members: Member[],
  ) {}

  async rowsIn(blocks: Rectangle[]): Promise<Row[]> {
    checkSize(heightOf(blocks));
    return this.selection.rowsIn(blocks);
  }

  async idsIn(blocks: Rectangle[]): Promise<number[]> {
    checkSize(heightOf(blocks));
    return this.selection.idsIn(blocks);
  }

  /** The blocks' text if all their rows are here. A copy event cannot wait for the server. */
  loadedText(blocks: Rectangle[]): string | undefined {
    const height = heightOf(blocks);
    const rows =
      height <= RANGE_ROWS ? blocks.flatMap((block) => this.rows.loaded(block.y, block.y + block.height)) : [];
    return rows.length === height ? this.textOfRows(rows, blocks) : undefined;
  }

  async text(blocks: Rectangle[]): Promise<string> {
    return this.textOfRows(await this.rowsIn(blocks), blocks);
  }

  async clear(blocks: Rectangle[]): Promise<void> {
    const fields = this.fieldsIn(blocks[0]).filter(this.scope.rights.write);
    const cells = Object.fromEntries(fields.map((field) => [cellKey(field), kindOf(field).empty]));
    if (fields.length > 0) await this.write((await this.idsIn(blocks)).map((id) => ({ id, ...cells })));
  }

  /** Repeats the source's rows down or up the target. */
  async fill(source: Rectangle, target: Rectangle): Promise<void> {
    const fields = this.fieldsIn(source).filter(
      (field) => this.scope.rights.write(field) && kindOf(field).entry !== 'password',
    );
    if (fields.length === 0) return;
    const [pattern, rows] = [await this.rowsIn([source]), await this.rowsIn([target])];
    await this.write(
      rows.map(({ id }, offset) => {
        const model = pattern.at((target.y + offset - source.y) % pattern.length) as Row;
        return { id, ...Object.fromEntries(fields.map((field) => [cellKey(field), cellOf(model, field)])) };
      }),
    );
  }

  /** Pastes from the block's corner, adding rows at the end as needed. One value fills the whole block. */
  async paste(text: string, block: Rectangle): Promise<void> {
    let lines = fromTsv(text);
    checkSize(lines.length);
    if (lines.length === 1 && lines[0]?.length === 1) {
      checkSize(block.height);
      lines = new Array(block.height).fill(new Array(block.width).fill(lines[0][0]));
    }
    const x = Math.max(
      block.x,
      this.columns.findIndex((column) => !column.groupKeys),
    );
    const width = Math.min(this.columns.length - x, Math.max(...lines.map((line) => line.length)));
    const area = { x, y: block.y, width, height: lines.length };
    const fields = this.fieldsIn(area);
    if (!fields.some(this.scope.rights.write)) throw new Error('These cells cannot be edited.');

    const problems: string[] = [];
    const items = lines.map((line) => this.parseLine(line, fields, problems));
    const existing = await this.rowsIn([area]);
    const added = this.scope.rights.createRow
      ? items.slice(existing.length).map((cells) => ({ ...startingCells(this.scope, this.members), ...cells }))
      : [];
    const group = randomUuid();
    const updates = existing
      .map(({ id }, offset) => ({ id, ...items[offset] }))
      .filter((item) => Object.keys(item).length > 1);
    if (!(await this.write(updates, group))) return;
    if (added.length > 0) await rowsOf(this.scope.tableId).create(added, { group, fields: this.scope.fields });
    if (problems.length > 0) showProblem(`${plural(problems.length, 'cell')} could not be pasted`, problems[0]);
  }

  /** Adds files to a cell, if it is one that takes them. */
  attach([col, index]: Item, files: File[]): boolean {
    const [row, field] = [this.rows.at(index), fieldAt(this.columns, col)];
    if (!row || field?.type !== 'file' || !this.scope.rights.write(field) || files.length === 0) return false;
    const upload = async () => {
      showNotice(`Uploading ${plural(files.length, 'file')}…`);
      const query = { workspace_id: field.workspace_id as number };
      const add = await Promise.all(files.map((file) => uploadFile(file, undefined, { query })));
      await rowsOf(this.scope.tableId).update([{ id: row.id, [cellKey(field)]: { add, remove: [] } }], undefined, [
        field,
      ]);
    };
    void applyChange('Nothing was attached', upload());
    return true;
  }

  private parseLine(line: string[], fields: Field[], problems: string[]): Cells {
    const cells: Cells = {};
    for (const [index, field] of fields.slice(0, line.length).entries()) {
      try {
        if (this.scope.rights.write(field)) cells[cellKey(field)] = parseCell(line[index] ?? '', field, this.members);
      } catch (cause) {
        problems.push(reasonOf(cause));
      }
    }
    return cells;
  }

  private async write(items: Row[], group?: string): Promise<boolean> {
    return items.length === 0 || rowsOf(this.scope.tableId).update(items, group, this.scope.fields);
  }

  private textOfRows(rows: Row[], blocks: Rectangle[]): string {
    const fields = this.fieldsIn(blocks[0]);
    return toTsv(rows.map((row) => fields.map((field) => textOf(cellOf(row, field), field))));
  }

  private fieldsIn(block: Rectangle | undefined): Field[] {
    const columns = block ? this.columns.slice(Math.max(0, block.x), block.x + block.width) : [];
    return columns.filter((column) => !column.groupKeys).map((column) => column.field);
  }
}

export function heightOf(blocks: Rectangle[]): number {
  return blocks.reduce((sum, block) => sum + block.height, 0);
}

function checkSize(rowCount: number): void {
  if (rowCount > RANGE_ROWS)
    throw new Error(`That is ${plural(rowCount, 'row')}. Take at most ${plural(RANGE_ROWS, 'row')} at a time.`);
}
