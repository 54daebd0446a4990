import { reload } from '@/api/cache';
import { api } from '@/api/client';
import type { Database, Field, FieldOption, TableSummary, View } from '@/api/types';
import { ISO_DAY } from '@/fields/formats/dates';
import { splitList } from '@/fields/formats/lists';
import dayjs from '@/ui/dayjs';

/** The sample is no change of the user's, so Ctrl+Z must not take it apart. */
const UNTRACKED = { untracked: true };

const CLIENTS = [
  ['Alder & Finch', 'hello@alderfinch.example', 'https://alderfinch.example', 5],
  ['Blue Harbour Coffee', 'team@blueharbour.example', 'https://blueharbour.example', 4],
  ['Kestrel Bikes', 'ride@kestrel.example', 'https://kestrel.example', 4],
  ['Moss Street Library', 'desk@mossstreet.example', 'https://mossstreet.example', 5],
  ['Tern Outdoors', 'office@tern.example', 'https://tern.example', 3],
] as const;

/** Name, status, client, days from today, budget, tags, and notes. */
const PROJECTS = [
  ['Brand refresh', 'In progress', 0, 4, 18500, 'Design', 'Second round of logo sketches is with the client.'],
  ['Online shop', 'In progress', 1, 9, 32000, 'Web, Design', 'Checkout works. Subscriptions are next.'],
  ['Spring catalogue', 'Review', 2, 2, 7400, 'Print, Writing', 'Proofs are back from the printer.'],
  ['Wayfinding signs', 'Planned', 3, 24, 12800, 'Design, Print', 'Measure all three floors first.'],
  ['Trail guide app', 'Planned', 4, 38, 54000, 'Web, Research', 'Maps have to work offline.'],
  ['Loyalty cards', 'Done', 1, -12, 2900, 'Print', 'Delivered to all four cafés.'],
  ['Customer interviews', 'Done', 2, -6, 6200, 'Research', 'Twelve riders, written up.'],
  ['Annual report', 'Review', 3, 6, 9100, 'Writing, Print', 'Waiting for the final figures.'],
  ['Booking system', 'In progress', 2, 15, 26500, 'Web', 'Workshop slots and reminders.'],
  ['Packaging', 'Planned', 1, 30, 11200, 'Design, Print', 'Three blends, one family.'],
  ['Newsletter', 'Done', 0, -18, 1800, 'Writing', 'Template and the first two issues.'],
  ['Accessibility audit', 'In progress', 3, -1, 4800, 'Web, Research', 'Catalogue search is the weak spot.'],
  ['Trade fair stand', 'Planned', 4, 19, 15600, 'Design', 'Six by four metres, corner plot.'],
  ['Photo library', 'Done', 0, -9, 5300, 'Design', 'Tagged and handed over.'],
] as const;

const options = (colors: Record<string, string>) => Object.entries(colors).map(([value, color]) => ({ value, color }));

async function makeTable(database: Database, name: string, primary: string, definitions: object[]) {
  const table = await api.post<TableSummary>(
    `/database/tables/database/${database.id}/`,
    { name, data: [[primary]], first_row_header: true },
    UNTRACKED,
  );
  const fields: Record<string, number> = {};
  for (const definition of definitions) {
    const field = await api.post<Field>(`/database/fields/table/${table.id}/`, definition, UNTRACKED);
    fields[field.name] = field.id;
  }
  return { table, fields };
}

function addRows(table: TableSummary, items: object[]) {
  return api.post(
    `/database/rows/table/${table.id}/batch/`,
    { items },
    { ...UNTRACKED, query: { user_field_names: true } },
  );
}

async function addViews(table: TableSummary, fields: Record<string, number>): Promise<void> {
  const add = (body: object) => api.post<View>(`/database/views/table/${table.id}/`, body, UNTRACKED);
  const arrange = (view: { id: number }, optionOf: (name: string) => FieldOption) => {
    const field_options = Object.fromEntries(Object.entries(fields).map(([name, id]) => [id, optionOf(name)]));
    return api.patch(`/database/views/${view.id}/field-options/`, { field_options }, UNTRACKED);
  };
  const byStatus = (view: View) =>
    api.post(
      `/database/views/${view.id}/decorations/`,
      {
        type: 'left_border_color',
        value_provider_type: 'single_select_color',
        value_provider_conf: { field_id: fields.Status },
      },
      UNTRACKED,
    );

  const widths: Record<string, number> = {
    Status: 130,
    Client: 180,
    Due: 115,
    Budget: 130,
    Tags: 170,
    Invoiced: 110,
    Notes: 300,
  };
  const [grid] = await api.get<[View]>(`/database/views/table/${table.id}/`);
  await arrange(grid, (name) => ({
    width: widths[name],
    ...(name === 'Budget' && { aggregation_type: 'sum', aggregation_raw_type: 'sum' }),
  }));
  await arrange(await add({ name: 'Board', type: 'kanban', single_select_field: fields.Status }), (name) => ({
    hidden: !['Client', 'Due'].includes(name),
  }));
  await byStatus(await add({ name: 'Deadlines', type: 'calendar', date_field: fields.Due }));
  await arrange(await add({ name: 'Cards', type: 'gallery' }), (name) => ({
    hidden: !['Status', 'Client', 'Budget'].includes(name),
  }));
}

/** Makes a small database that shows links, selects and views, and gives its main table. */
export async function createSample(workspace: { id: number }): Promise<TableSummary> {
  const database = await api.post<Database>(
    `/applications/workspace/${workspace.id}/`,
    { name: 'Design studio', type: 'database' },
    UNTRACKED,
  );
  const clients = await makeTable(database, 'Clients', 'Client', [
    { name: 'Email', type: 'email' },
    { name: 'Website', type: 'url' },
    { name: 'Rapport', type: 'rating' },
  ]);
  const projects = await makeTable(database, 'Projects', 'Project', [
    {
      name: 'Status',
      type: 'single_select',
      select_options: options({ Planned: 'purple', 'In progress': 'blue', Review: 'yellow', Done: 'green' }),
    },
    { name: 'Client', type: 'link_row', link_row_table_id: clients.table.id, link_row_multiple_relationships: false },
    { name: 'Due', type: 'date', date_format: 'ISO' },
    { name: 'Budget', type: 'number', number_prefix: '$', number_separator: 'COMMA_PERIOD' },
    {
      name: 'Tags',
      type: 'multiple_select',
      select_options: options({
        Design: 'light-pink',
        Web: 'light-cyan',
        Print: 'light-orange',
        Writing: 'light-green',
        Research: 'light-purple',
      }),
    },
    { name: 'Invoiced', type: 'boolean' },
    { name: 'Notes', type: 'long_text' },
  ]);
  await api.post(
    `/database/fields/table/${clients.table.id}/`,
    { name: 'Total budget', type: 'formula', formula: "sum(lookup('Projects', 'Budget'))" },
    UNTRACKED,
  );
  await addRows(
    clients.table,
    CLIENTS.map(([Client, Email, Website, Rapport]) => ({ Client, Email, Website, Rapport })),
  );
  await addRows(
    projects.table,
    PROJECTS.map(([Project, Status, client, days, Budget, tags, Notes]) => ({
      Project,
      Status,
      Budget,
      Notes,
      Client: [CLIENTS[client][0]],
      Due: dayjs().add(days, 'day').format(ISO_DAY),
      Tags: splitList(tags),
      Invoiced: Status === 'Done',
    })),
  );
  await addViews(projects.table, projects.fields);
  await api.post(
    `/database/tables/database/${database.id}/order/`,
    { table_ids: [projects.table.id, clients.table.id] },
    UNTRACKED,
  );
  await reload(['workspaces'], ['databases']);
  return projects.table;
}
