import { Checkbox, NativeSelect, NumberInput, TextInput } from '@mantine/core';
import { type ComponentType, lazy } from 'react';
import type { OptionProps } from '@/fields/fieldDraft';
import { RollupFunctionInput, TargetFieldInput, ThroughFieldInput } from '@/formulas/throughInputs';
import { humanize } from '@/ui/text';
import {
  DefaultOptionInput,
  LinkedTableInput,
  LinkedViewInput,
  RatingColorInput,
  SelectOptionsInput,
  TimeZoneInput,
} from './specialInputs';

/** An option that is not listed here is labelled with its key. */
const LABELS: Record<string, string> = {
  text_default: 'Default text',
  text_max_length: 'Most characters',
  number_decimal_places: 'Decimal places',
  number_negative: 'Allow negative numbers',
  number_prefix: 'Prefix',
  number_suffix: 'Suffix',
  number_separator: 'Separators',
  number_default: 'Default number',
  boolean_default: 'Ticked by default',
  max_value: 'Highest rating',
  style: 'Symbol',
  date_include_time: 'Include the time',
  date_time_format: 'Time format',
  date_show_tzinfo: 'Show the time zone',
  ip_protocol: 'Protocol',
  link_row_multiple_relationships: 'Allow several rows in a cell',
  has_related_field: 'Show the link in the other table too',
};

const CHOICE_LABELS: Record<string, string> = {
  '': 'None (1000.5)',
  SPACE_COMMA: '1 000,5',
  SPACE_PERIOD: '1 000.5',
  COMMA_PERIOD: '1,000.5',
  PERIOD_COMMA: '1.000,5',
  EU: 'European (31/12/2025)',
  US: 'US (12/31/2025)',
  ISO: 'ISO (2025-12-31)',
  '24': '24 hours',
  '12': '12 hours',
  both: 'IPv4 or IPv6',
  ipv4: 'IPv4',
  ipv6: 'IPv6',
  star: 'Star',
  heart: 'Heart',
  'thumbs-up': 'Thumbs up',
  flag: 'Flag',
  smile: 'Smile',
};

const NEED_A_TIME = ['date_time_format', 'date_show_tzinfo', 'date_force_timezone'];

/** Options that refer to things which JSON Schema cannot list. */
const SPECIAL: Record<string, ComponentType<OptionProps>> = {
  select_options: SelectOptionsInput,
  single_select_default: DefaultOptionInput,
  multiple_select_default: DefaultOptionInput,
  link_row_table_id: LinkedTableInput,
  link_row_limit_selection_view_id: LinkedViewInput,
  date_force_timezone: TimeZoneInput,
  color: RatingColorInput,
  formula: lazy(() => import('@/formulas/FormulaInput')),
  through_field_id: ThroughFieldInput,
  target_field_id: TargetFieldInput,
  rollup_function: RollupFunctionInput,
};

/** The input for one option of a field type, chosen by its JSON Schema. */
export function OptionInput(props: OptionProps) {
  const { name, schema, draft, set } = props;
  if (NEED_A_TIME.includes(name) && !draft.date_include_time) return null;
  const Special = SPECIAL[name];
  if (Special) return <Special {...props} />;

  const label = LABELS[name] ?? humanize(name);
  const value = draft[name] ?? schema.default;
  const types = [schema.type].flat();
  const change = (next: unknown) => set({ [name]: next });
  if (schema.enum) {
    return (
      <NativeSelect
        label={label}
        value={String(value)}
        data={schema.enum
          .filter((choice) => choice !== null)
          .map((choice) => ({ value: choice, label: CHOICE_LABELS[choice] ?? choice }))}
        onChange={(event) => change(event.target.value)}
      />
    );
  }
  if (types.includes('boolean'))
    return <Checkbox label={label} checked={Boolean(value)} onChange={(event) => change(event.target.checked)} />;
  if (types.includes('integer')) {
    const blank = types.includes('null') ? null : undefined;
    return (
      <NumberInput
        key={String(props.check?.[name])}
        label={label}
        allowDecimal={false}
        hideControls
        min={schema.minimum}
        max={schema.maximum}
        defaultValue={(value as number | null) ?? ''}
        onChange={(next) => change(next === '' ? blank : Number(next))}
      />
    );
  }
  if (types.includes('string'))
    return (
      <TextInput
        label={label}
        maxLength={schema.maxLength}
        value={String(value ?? '')}
        onChange={(event) => change(event.target.value)}
      />
    );
  return null;
}
