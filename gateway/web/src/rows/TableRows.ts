import { applyChange, queryClient, reload } from '@/api/cache';
import { api } from '@/api/client';
import { randomUuid } from '@/api/http';
import type { Cells, Field, Row } from '@/api/types';
import { cellKey, isEditable, requestCells } from '@/fields/cells';
import { fieldsQuery } from '@/fields/queries';
import { showProblem } from '@/ui/notices';
import { plural } from '@/ui/text';
import { offerUndo } from '@/undo/undo';

/** The most rows that one request may carry. */
export const BATCH_ROWS = 1000;

export interface RowListener {
  /** Edits that are under way have changed what rows look like. */
  repaint(): void;
  /** These cells now hold these values. */
  patch(rows: Row[]): void;
  /** Rows came, went or moved. */
  refreshSoon(): void;
  /** Nothing that was read can be trusted. */
  refresh(): Promise<unknown>;
}

/** Row writes go one after another, so that the last edit of a cell is the one that stays. */
let lastWrite: Promise<unknown> = Promise.resolve();

export function rowWritesSettled(): Promise<unknown> {
  return lastWrite;
}

function inTurn<T>(write: () => Promise<T>): Promise<T> {
  const result = lastWrite.then(write);
  lastWrite = result.catch(() => undefined);
  return result;
}

function inBatches<T>(items: T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / BATCH_ROWS) }, (_, index) =>
    items.slice(index * BATCH_ROWS, (index + 1) * BATCH_ROWS),
  );
}

/** Writes a table's rows, and tells whatever shows them about every change, this tab's or another's. */
export class TableRows {
  readonly listeners = new Set<RowListener>();
  /** Edits that the server has not answered. They lie over the rows, so a refusal has nothing to put back. */
  private readonly pending = new Set<Map<number, Row>>();
  private derivedTimer?: number;

  constructor(private readonly tableId: number) {}

  withPending(row: Row): Row {
    let shown = row;
    for (const edit of this.pending) {
      if (edit.has(row.id)) shown = { ...shown, ...edit.get(row.id) };
    }
    return shown;
  }

  /** Shows the edit at once. Gives false, having said why, if it is refused. */
  async update(items: Row[], group = randomUuid()): Promise<boolean> {
    const edit = new Map(items.map((item) => [item.id, item]));
    this.pending.add(edit);
    this.tell((listener) => listener.repaint());
    try {
      await inTurn(async () => {
        for (const batch of inBatches(items)) {
          const body = { items: batch.map((item) => ({ id: item.id, ...requestCells(item, this.fields()) })) };
          const saved = await api.patch<{ items: Row[] }>(`/database/rows/table/${this.tableId}/batch/`, body, {
            group,
          });
          this.written(saved.items, new Set(batch.flatMap(Object.keys)));
        }
      });
      if (this.reachesOtherRows()) this.rearranged();
      return true;
    } catch (cause) {
      showProblem('The edit was not saved', cause);
      return false;
    } finally {
      this.pending.delete(edit);
      this.tell((listener) => listener.repaint());
    }
  }

  /** @throws ApiError if the rows are refused */
  create(items: Cells[], { before, group = randomUuid() }: { before?: number; group?: string } = {}): Promise<Row[]> {
    return inTurn(async () => {
      const created: Row[] = [];
      for (const batch of inBatches(items)) {
        const body = { items: batch.map((item) => requestCells(item, this.fields())) };
        created.push(
          ...(
            await api.post<{ items: Row[] }>(`/database/rows/table/${this.tableId}/batch/`, body, {
              group,
              query: { before },
            })
          ).items,
        );
        this.rearranged();
      }
      return created;
    });
  }

  async delete(ids: number[]): Promise<void> {
    const group = randomUuid();
    const send = async () => {
      if (ids.length === 1) return api.delete(`/database/rows/table/${this.tableId}/${ids[0] as number}/`);
      for (const items of inBatches(ids))
        await api.post(`/database/rows/table/${this.tableId}/batch-delete/`, { items }, { group });
      return null;
    };
    const deleted = await applyChange('Nothing was deleted', inTurn(send));
    this.reset();
    if (deleted !== undefined) offerUndo(`Deleted ${plural(ids.length, 'row')}`, { table: this.tableId });
  }

  async move(id: number, beforeId: number | undefined, group?: string): Promise<void> {
    await applyChange(
      'The row was not moved',
      inTurn(() =>
        api.patch(`/database/rows/table/${this.tableId}/${id}/move/`, undefined, {
          group,
          query: { before_id: beforeId },
        }),
      ),
    );
    this.reset();
  }

  /**
   * Takes the cells that a write set, and those that follow from it. The row's other cells may be older than a
   * colleague's edit that has arrived meanwhile.
   */
  written(rows: Row[], keys: Set<string>): void {
    const derived = new Set<string>(
      this.fields()
        .filter((field) => !isEditable(field))
        .map(cellKey),
    );
    const patches = rows.map(
      (row) =>
        Object.fromEntries(
          Object.entries(row).filter(([key]) => key === 'id' || keys.has(key) || derived.has(key)),
        ) as Row,
    );
    this.tell((listener) => listener.patch(patches));
    this.reloadDerived();
  }

  rearranged(): void {
    this.tell((listener) => listener.refreshSoon());
    this.reloadDerived();
  }

  async reset(): Promise<void> {
    this.reloadDerived();
    await Promise.all([...this.listeners].map((listener) => listener.refresh()));
  }

  /** Summaries and histories, at most a few times a second however fast rows change. */
  private reloadDerived(): void {
    this.derivedTimer ??= window.setTimeout(() => {
      this.derivedTimer = undefined;
      void reload(['derived', this.tableId]);
    }, 300);
  }

  /** Whether an edit can come back to other rows through links. The server does not tell the tab that made it. */
  private reachesOtherRows(): boolean {
    const links = this.fields().filter((field) => field.link_row_table_id);
    return (
      links.some((link) => link.link_row_table_id === this.tableId) ||
      (links.length > 0 && this.fields().some((field) => field.formula_type))
    );
  }

  private fields(): Field[] {
    return queryClient.getQueryData(fieldsQuery(this.tableId).queryKey) ?? [];
  }

  private tell(news: (listener: RowListener) => void): void {
    this.listeners.forEach(news);
  }
}

const tables = new Map<number, TableRows>();

export function rowsOf(tableId: number): TableRows {
  const rows = tables.get(tableId) ?? new TableRows(tableId);
  tables.set(tableId, rows);
  return rows;
}

export function resetAllRows(): void {
  for (const rows of tables.values()) rows.reset();
}
