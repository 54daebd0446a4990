import { api } from '@/api/client';
import { fileBody } from '@/api/http';
import type { Job } from '@/jobs/jobs';
import type { Findings } from './Report';

/** How a file is read. What is left out, the server detects. */
export interface ImportOptions {
  name?: string;
  encoding?: string;
  separator?: string;
  header_row?: number;
  sheet?: string;
  date_order?: string;
  decimal_mark?: string;
  /** For a new table: by column, its type. */
  types?: Record<string, string>;
  /** For a table that exists: by column, its field's name, or null to leave it out. */
  fields?: Record<string, string | null>;
  match?: string[];
  skip_bad_rows?: boolean;
}

export interface ImportPreview extends Findings {
  format: string;
  options: { [Key in keyof ImportOptions]: ImportOptions[Key] | null };
  sheets: string[];
  row_count: number;
  columns: { name: string; type: string | null; field_name: string | null }[];
  rows: (string | boolean | null)[][];
}

export type ImportJob = Job & {
  table_id: number | null;
  report?: Findings & { imported: number; created: number; updated: number; skipped: number };
};

/** A new table of the database, unless a table is named. */
export interface ImportTarget {
  databaseId: number;
  tableId?: number;
}

type Sending = { signal?: AbortSignal; onProgress: (percentage: number) => void };

function routeOf({ databaseId, tableId }: ImportTarget) {
  return tableId
    ? (`/database/tables/${tableId}/import-file/` as const)
    : (`/database/tables/database/${databaseId}/import-file/` as const);
}

export function previewImport(target: ImportTarget, file: File, options: ImportOptions, sending: Sending) {
  return api.ask<ImportPreview>(routeOf(target), fileBody(file, options), { ...sending, query: { preview: true } });
}

export function startImport(target: ImportTarget, file: File, options: ImportOptions, sending: Sending) {
  return api.post<ImportJob>(routeOf(target), fileBody(file, options), sending);
}
