import { randomUUID } from 'node:crypto';

export const PASSWORD = 'correct horse 42';

/** The tests share accounts, and together they run longer than an access token lasts. */
const RENEW_AFTER_MS = 60_000;

// biome-ignore lint/suspicious/noExplicitAny: tests read replies as they come, and assert on them
export type Json = any;

export interface TestTable {
  id: number;
  databaseId: number;
  workspaceId: number;
  viewId: number;
  url: string;
  fields: Record<string, number>;
}

/** Someone who uses the API, to arrange what a test needs and to see what was saved. */
export class Account {
  private renewedOn = Date.now();

  private constructor(
    readonly id: number,
    readonly email: string,
    readonly refreshToken: string,
    private accessToken: string,
  ) {}

  static async signUp(name: string): Promise<Account> {
    const email = `${name.toLowerCase()}-${randomUUID().slice(0, 8)}@example.com`;
    const reply = await send('POST', '/user/', { name, email, password: PASSWORD, authenticate: true });
    return new Account(reply.user.id, email, reply.refresh_token, reply.access_token);
  }

  async call(method: string, path: string, body?: object, headers = {}): Promise<Json> {
    if (Date.now() - this.renewedOn > RENEW_AFTER_MS) {
      this.accessToken = (
        await send('POST', '/user/token-refresh/', { refresh_token: this.refreshToken })
      ).access_token;
      this.renewedOn = Date.now();
    }
    return send(method, path, body, { ...headers, Authorization: `JWT ${this.accessToken}` });
  }

  /** The table "Parts" in a new workspace. Its primary field is "Name". */
  async table(fields: object[] = [], items: object[] = []): Promise<TestTable> {
    const workspace = await this.call('POST', '/workspaces/', { name: 'Shop' });
    const database = await this.call('POST', `/applications/workspace/${workspace.id}/`, {
      name: 'Stock',
      type: 'database',
    });
    const { id } = await this.call('POST', `/database/tables/database/${database.id}/`, {
      name: 'Parts',
      data: [['Name']],
      first_row_header: true,
    });
    for (const field of fields) await this.call('POST', `/database/fields/table/${id}/`, field);
    if (items.length > 0) await this.call('POST', `/database/rows/table/${id}/batch/?user_field_names=true`, { items });
    const [view] = await this.call('GET', `/database/views/table/${id}/`);
    const made: Json[] = await this.call('GET', `/database/fields/table/${id}/`);
    return {
      id,
      databaseId: database.id,
      workspaceId: workspace.id,
      viewId: view.id,
      url: `/database/${database.id}/table/${id}`,
      fields: Object.fromEntries(made.map((field) => [field.name, field.id])),
    };
  }

  /** A second table in the same database, with these names in its rows. */
  otherTable(beside: TestTable, name: string, ...names: string[]): Promise<{ id: number }> {
    const data = [['Name'], ...names.map((cell) => [cell])];
    return this.call('POST', `/database/tables/database/${beside.databaseId}/`, { name, data, first_row_header: true });
  }

  addField(table: { id: number }, field: object): Promise<Json> {
    return this.call('POST', `/database/fields/table/${table.id}/`, field);
  }

  /** Writes cells by their fields' names, to a new row unless one is given. */
  write(table: { id: number }, cells: object, rowId?: number): Promise<Json> {
    const path = `/database/rows/table/${table.id}/${rowId ? `${rowId}/` : ''}?user_field_names=true`;
    return this.call(rowId ? 'PATCH' : 'POST', path, cells);
  }

  /** The saved cells of the named fields, a list for each row. Options and links are given as their text. */
  async cells(table: { id: number }, ...names: string[]): Promise<unknown[][]> {
    const { results } = await this.call('GET', `/database/rows/table/${table.id}/?user_field_names=true`);
    const plain = (cell: Json): unknown => (Array.isArray(cell) ? cell.map(plain) : (cell?.value ?? cell));
    return results.map((row: Json) => names.map((name) => plain(row[name])));
  }

  async admit(other: Account, workspaceId: number): Promise<void> {
    const body = { email: other.email, base_url: `${process.env.ROWHOUSE_URL}/workspace-invitation` };
    const invitation = await this.call('POST', `/workspaces/invitations/workspace/${workspaceId}/`, body);
    await other.call('POST', `/workspaces/invitations/${invitation.id}/accept/`, {
      token: invitation.link.split('/').pop(),
    });
  }

  assign(
    other: Account,
    workspaceId: number,
    scope_type: string,
    scope_id: number | undefined,
    role: string | null,
  ): Promise<unknown> {
    return this.call('PUT', `/workspaces/${workspaceId}/roles/`, {
      subject_type: 'user',
      subject_id: other.id,
      scope_type,
      scope_id,
      role,
    });
  }
}

async function send(method: string, path: string, body?: object, headers = {}): Promise<Json> {
  const response = await fetch(`${process.env.ROWHOUSE_URL}/api${path}`, {
    method,
    body: JSON.stringify(body),
    headers: { ...headers, 'Content-Type': 'application/json' },
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${text}`);
  return text ? JSON.parse(text) : null;
}

export function selectField(name: string, ...values: string[]) {
  return { name, type: 'single_select', select_options: values.map((value) => ({ value, color: 'blue' })) };
}
