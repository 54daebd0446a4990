import type { Field, Row } from '@/api/types';
import { cellKey } from '@/fields/cells';
import { isListChange } from '@/fields/listChanges';
import { Store } from '@/ui/Store';
import { asTyped, draftId, type Edit, isDraft, keysOf, withWritten } from './edits';

export interface UnsavedEdit extends Edit {
  key: number;
  reason: string;
  /** Whether the server was never heard from, so that the same edit may well succeed later. */
  unanswered: boolean;
}

/** Edits that were not saved. They stay until the user tries again, discards them or enters something else there. */
export class UnsavedEdits extends Store<UnsavedEdit[]> {
  constructor() {
    super([]);
  }

  /** What was typed into a new row that could not be made joins that row. */
  add(edit: Edit, reason: string, unanswered = false): void {
    const [row] = edit.rows;
    const creation = row && isDraft(row.id) && this.get().find(({ rows }) => rows[0]?.id === row.id);
    if (!creation) {
      this.set([...this.get(), { ...edit, key: draftId(), reason, unanswered }]);
      return;
    }
    this.change(creation, {
      rows: creation.rows.map((cells) => withWritten(cells, row)),
      fields: [...creation.fields.filter(({ id }) => !edit.fields.some((field) => field.id === id)), ...edit.fields],
    });
  }

  /** Keeps the text of an input that had to go though its field cannot hold it. */
  addText(
    tableId: number,
    rowId: number,
    field: Field,
    text: string,
    reason = `${field.name} cannot hold this.`,
  ): void {
    const edit = { tableId, rows: [{ id: rowId, [cellKey(field)]: text }], fields: [asTyped(field)] };
    this.supersede(edit);
    this.add(edit, reason);
  }

  change({ key }: UnsavedEdit, changes: Partial<UnsavedEdit>): void {
    this.set(this.get().map((edit) => (edit.key === key ? { ...edit, ...changes } : edit)));
  }

  remove({ key }: UnsavedEdit): void {
    this.set(this.get().filter((edit) => edit.key !== key));
  }

  /** Drops the cells that a later edit replaces, which trying again would otherwise overwrite. */
  supersede({ tableId, rows }: Edit): void {
    if (!this.get().some((edit) => edit.tableId === tableId)) return;
    const later = new Map(rows.map((row) => [row.id, row]));
    const remaining = (row: Row): Row[] => {
      const written = later.get(row.id);
      if (!written || isDraft(row.id)) return [row];
      const keys = keysOf(row).filter((key) => !(key in written) || isListChange(written[key]));
      return keys.length > 0 ? [{ id: row.id, ...Object.fromEntries(keys.map((key) => [key, row[key]])) }] : [];
    };
    this.set(
      this.get()
        .map((edit) => (edit.tableId === tableId ? { ...edit, rows: edit.rows.flatMap(remaining) } : edit))
        .filter((edit) => edit.rows.length > 0),
    );
  }
}

export const unsavedEdits = new UnsavedEdits();
