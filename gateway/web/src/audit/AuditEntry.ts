import type { Reply } from '@/api/types';

/** The settings whose values the log keeps. */
export interface Settings {
  name?: string;
  type?: string;
  permissions?: string;
  public?: boolean;
  unique?: boolean;
  hidden?: boolean;
  active?: boolean;
  field?: number;
  order?: string | number;
  filter_type?: string;
  filters_disabled?: boolean;
}

/** Anything here may be missing: each type of entry has only a part, and an older entry has less. */
export interface Subject {
  name?: string;
  email?: string;
  permissions?: string;
  type?: string;
  database_id?: number;
  table_id?: number;
  view_id?: number;
  field_id?: number;
  field_ids?: number[];
  former_field_id?: number;
  user_id?: number;
  row_count?: number;
  trash_item?: { type: string };
  item_types?: Record<string, number>;
  changed?: string[];
  before?: Settings;
  after?: Settings;
  change?: {
    subject_type?: string;
    subject_id?: number;
    scope_type?: string;
    role?: string | null;
    former_role?: string | null;
    field_id?: number | null;
  };
}

export type AuditEntry = Reply<'AuditEntry', { subject: Subject; user_id: number | null }>;

/** What a sentence is made from. */
export type Facts = Subject & { names: Record<string, string>; byUserId: number | null; people: Map<number, string> };
