import type { PermissionManager } from '@/permissions/PermissionManager';

interface Entry {
  admin_only_operations: string[];
  is_admin: boolean;
}

export default {
  name: 'basic',
  decide: (entry, operation) => entry.is_admin || !entry.admin_only_operations.includes(operation),
} satisfies PermissionManager<Entry>;
