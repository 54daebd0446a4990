import type { PermissionContext, PermissionManager, PermissionsObject } from './PermissionManager';

const files = import.meta.glob<PermissionManager>('./managers/*.ts', { eager: true, import: 'default' });

const managers = new Map(Object.values(files).map((manager) => [manager.name, manager]));

/** The first answer decides, and none is a refusal. This only chooses what to offer: the server checks again. */
export function hasPermission(object: PermissionsObject, operation: string, context: PermissionContext): boolean {
  for (const { name, permissions } of object) {
    const answer = managers.get(name)?.decide(permissions, operation, context);
    if (answer !== undefined) return answer;
  }
  return false;
}
