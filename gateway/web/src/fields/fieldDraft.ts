import type { OptionSchema } from '@/api/queries/fields';
import type { Field } from '@/api/types';

/** A field while it is edited in its dialog. */
export type FieldDraft = Partial<Field> & { name: string; type: string };

/** What the server makes of a formula: its result's type and display options, or its fault and where that is. */
export type FormulaCheck = Partial<Field> & { formula: string; error_start: number | null; error_end: number | null };

/** What the input for one option of a draft is given. */
export interface OptionProps {
  name: string;
  schema: OptionSchema;
  draft: FieldDraft;
  tableId: number;
  fields: Field[];
  /** For a computed field, what the server makes of the draft. */
  check?: FormulaCheck;
  set: (changes: Partial<FieldDraft>) => void;
}
