import type { Row } from '@/api/types';
import { type Edit, withWritten } from './edits';

/** A table's edits that the server has not answered. They lie over the rows, so a refusal has nothing to put back. */
export class PendingEdits {
  private readonly edits = new Map<Edit, Map<number, Row>>();
  private readonly idsOfDrafts = new Map<number, number>();

  all(): Edit[] {
    return [...this.edits.keys()];
  }

  add(edit: Edit): void {
    this.edits.set(edit, new Map(edit.rows.map((row) => [row.id, row])));
  }

  delete(edit: Edit): void {
    this.edits.delete(edit);
  }

  includes(rowId: number): boolean {
    return [...this.edits.values()].some((rows) => rows.has(rowId));
  }

  over(row: Row): Row {
    let shown = row;
    for (const rows of this.edits.values()) {
      const written = rows.get(row.id);
      if (written) shown = withWritten(shown, written);
    }
    return shown;
  }

  /** A row's id, given the one that it had as a draft. */
  idOf(rowId: number): number {
    return this.idsOfDrafts.get(rowId) ?? rowId;
  }

  /** Takes the id that the server has given a new row. */
  rename(draftId: number, id: number): void {
    this.idsOfDrafts.set(draftId, id);
    for (const edit of this.edits.keys()) {
      edit.rows = edit.rows.map((row) => (row.id === draftId ? { ...row, id } : row));
      this.add(edit);
    }
  }
}
