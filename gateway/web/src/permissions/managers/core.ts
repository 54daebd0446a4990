import type { PermissionManager } from '@/permissions/PermissionManager';

export default {
  name: 'core',
  decide: (operations, operation) => operations.includes(operation) || undefined,
} satisfies PermissionManager<string[]>;
