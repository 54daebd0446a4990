import type { Account, Json, TestTable } from '../Account';
import { cellText } from './expected';

export interface Snapshot {
  fields: Json[];
  rows: Json[];
}

/** The table that the random test works on, as the API has it. */
export class Shop {
  /** The columns whose fields are converted. Name comes before them, and the link Bin after. */
  static readonly CHANGING = [1, 2, 3];

  private constructor(
    readonly owner: Account,
    readonly table: TestTable,
    readonly bins: { id: number },
    private readonly timeZone: string,
  ) {}

  static async open(owner: Account, colleague: Account, timeZone: string): Promise<Shop> {
    const table = await owner.table(
      ['A', 'B', 'C'].map((name) => ({ name, type: 'text' })),
      ['red', '12', '2025-03-01', 'A1', 'true'].map((text, row) => ({
        Name: `row ${row}`,
        A: text,
        B: `${row}`,
        C: text,
      })),
    );
    const bins = await owner.otherTable(table, 'Bins', 'A1', 'A2', 'A3');
    const link = await owner.addField(table, { name: 'Bin', type: 'link_row', link_row_table_id: bins.id });
    table.fields.Bin = link.id;
    await owner.write(table, { Bin: [1, 2] }, 1);
    await owner.admit(colleague, table.workspaceId);
    await owner.assign(colleague, table.workspaceId, 'workspace', table.workspaceId, 'BUILDER');
    return new Shop(owner, table, bins, timeZone);
  }

  async read(): Promise<Snapshot> {
    const fields = await this.owner.call('GET', `/database/fields/table/${this.table.id}/`);
    const { results } = await this.owner.call('GET', `/database/views/grid/${this.table.viewId}/?limit=100`);
    return { fields, rows: results };
  }

  /** The header and the rows, as a screen should show them. */
  texts({ fields, rows }: Snapshot): string[][] {
    return [
      fields.map((field) => field.name),
      ...rows.map((row) => fields.map((field) => cellText(row[`field_${field.id}`], field, this.timeZone))),
    ];
  }

  /** The definitions of the types whose dialog asks for more than the type. */
  definitions(): object[] {
    const through = { through_field_id: this.table.fields.Bin };
    const formulas = [
      "concat(field('Name'), '!')",
      "length(field('Name'))",
      "field('Name') = ''",
      'today()',
      "field('Bin')",
    ];
    return [
      { type: 'link_row', link_row_table_id: this.bins.id, has_related_field: false },
      { type: 'count', ...through },
      { type: 'lookup', ...through, target_field_name: 'Name' },
      { type: 'rollup', ...through, target_field_name: 'Name', rollup_function: 'count' },
      { type: 'date', date_include_time: true },
      ...formulas.map((formula) => ({ type: 'formula', formula })),
    ];
  }
}
