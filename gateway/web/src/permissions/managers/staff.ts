import type { PermissionManager } from '@/permissions/PermissionManager';

interface Entry {
  staff_only_operations: string[];
  is_staff: boolean;
}

export default {
  name: 'staff',
  decide: (entry, operation) => (entry.staff_only_operations.includes(operation) ? entry.is_staff : undefined),
} satisfies PermissionManager<Entry>;
