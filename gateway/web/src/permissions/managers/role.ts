import type { PermissionContext, PermissionManager } from '@/permissions/PermissionManager';

interface Entry {
  operations: Record<string, string[]>;
  workspace: string | null;
  applications: Record<number, string>;
  tables: Record<number, string>;
  fields: Record<number, string>;
  /** By operation, the ids on which it is allowed because a role further in is of no use without it. */
  also_allowed: Record<string, number[]>;
}

/** The part of the context that an operation looks at, which its name tells. */
function narrowed(operation: string, context: PermissionContext): PermissionContext {
  const { workspaceId, applicationId, tableId } = context;
  if (operation.startsWith('database.table.field.')) return context;
  if (operation.startsWith('database.table.')) return { workspaceId, applicationId, tableId };
  return /^(database|application)\./.test(operation) ? { workspaceId, applicationId } : { workspaceId };
}

export default {
  name: 'role',
  decide(entry, operation, context) {
    if (!entry.operations.ADMIN?.includes(operation)) return undefined;
    const { workspaceId = 0, applicationId = 0, tableId = 0, fieldId = 0 } = narrowed(operation, context);
    if (entry.also_allowed[operation]?.includes(tableId || applicationId || workspaceId)) return true;
    const role = entry.fields[fieldId] ?? entry.tables[tableId] ?? entry.applications[applicationId] ?? entry.workspace;
    return role ? (entry.operations[role]?.includes(operation) ?? false) : undefined;
  },
} satisfies PermissionManager<Entry>;
