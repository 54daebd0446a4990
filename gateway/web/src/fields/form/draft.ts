import type { Field } from '@/api/types';
import type { FieldTypeInfo, OptionSchema } from '@/fields/queries';
import { kindOf } from '@/fields/registry';
import type { FormulaCheck } from '@/formulas/queries';

export type FieldDraft = Partial<Field> & { name: string; type: string };
export type Options = [name: string, schema: OptionSchema][];

/** Options that have an input of their own, that repeat another, or that only other clients heed. */
const NOT_LISTED = [
  'required',
  'through_field_name',
  'target_field_name',
  'long_text_enable_rich_text',
  'notify_user_when_added',
];

/** The options that the form asks for. Of a computed field's display options, only those that fit its result. */
export function optionsOf(draft: FieldDraft, types: FieldTypeInfo[], check: FormulaCheck | undefined): Options {
  const schemas = types.find(({ type }) => type === draft.type)?.options_schema.properties ?? {};
  const result = check?.array_formula_type || check?.formula_type;
  const fits = (name: string) =>
    !kindOf(draft).formulaOf || [undefined, result].includes(/^(number|date|duration)_/.exec(name)?.[1]);
  return Object.entries(schemas).filter(
    ([name, schema]) => !schema.readOnly && !NOT_LISTED.includes(name) && fits(name),
  );
}

/** The draft as it is shown: a display option that nobody has set is what the formula's operands imply. */
export function withImplied(draft: FieldDraft, check: FormulaCheck | undefined): FieldDraft {
  return check
    ? ({ ...check, ...Object.fromEntries(Object.entries(draft).filter(([, value]) => value !== null)) } as FieldDraft)
    : draft;
}

/** Only the chosen type's options are sent, and of those only what has changed, so that implied ones stay implied. */
export function requestOf(draft: FieldDraft, saved: Field | undefined, options: Options, name: string) {
  const kind = kindOf(draft);
  const changed = options
    .filter(([option]) => saved?.type !== draft.type || saved[option] !== draft[option])
    .filter(([option, schema]) => draft[option] !== null || schema.type.includes('null'));
  const values = {
    ...draft,
    select_options: draft.select_options?.filter((option) => option.value.trim()),
  } as FieldDraft;
  return {
    ...Object.fromEntries(changed.map(([option]) => [option, values[option]])),
    name,
    type: draft.type,
    description: draft.description || null,
    required: kind.parse ? draft.required : undefined,
    field_constraints: kind.unique ? draft.field_constraints : undefined,
  };
}
