/** Where an operation is done. Ids further in than the operation looks are ignored. */
export interface PermissionContext {
  workspaceId?: number;
  applicationId?: number;
  tableId?: number;
  fieldId?: number;
}

/** The client's half of one of the server's managers. Each is one file in `managers/`, which registers it. */
export interface PermissionManager<Entry = unknown> {
  name: string;
  /** Allows, denies, or with undefined leaves the question to the next manager. */
  decide(entry: Entry, operation: string, context: PermissionContext): boolean | undefined;
}

/** What `GET /api/workspaces/ID/permissions/` gives: each manager's entry, in the order in which they are asked. */
export type PermissionsObject = { name: string; permissions: unknown }[];
