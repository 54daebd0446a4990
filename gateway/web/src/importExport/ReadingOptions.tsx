import { NativeSelect } from '@mantine/core';
import { LazyText } from '@/ui/forms';
import { DATE_ORDERS, DECIMAL_MARKS, ENCODINGS, SEPARATORS } from './choices';
import type { ImportOptions, ImportPreview } from './importing';

export interface ReadingProps {
  preview: ImportPreview;
  /** What the user has chosen, which goes before what was detected. */
  chosen: ImportOptions;
  onChange: (changes: ImportOptions) => void;
}

/** Choices by column lose their meaning when the columns change. */
const NEW_COLUMNS = { types: undefined, fields: undefined };

const asChoices = (values: string[]) => values.map((value) => ({ value, label: value }));

/** An input for each option that applies to the file. */
export function ReadingOptions({ preview, chosen, onChange }: ReadingProps) {
  const select = (
    option: 'sheet' | 'encoding' | 'separator' | 'date_order' | 'decimal_mark',
    label: string,
    choices: typeof SEPARATORS,
    also?: ImportOptions,
  ) => {
    const given = chosen[option] ?? preview.options[option];
    // The server names an encoding in lower case.
    const value = choices.find((choice) => choice.value.toLowerCase() === given?.toLowerCase())?.value ?? given;
    return (
      value && (
        <NativeSelect
          size="xs"
          label={label}
          value={value}
          data={choices.some((choice) => choice.value === value) ? choices : [...choices, { value, label: value }]}
          onChange={(event) => onChange({ ...also, [option]: event.target.value })}
        />
      )
    );
  };
  const headerRow = chosen.header_row ?? preview.options.header_row;
  return (
    <>
      {preview.sheets.length > 1 &&
        select('sheet', 'Sheet', asChoices(preview.sheets), { ...NEW_COLUMNS, header_row: undefined })}
      {typeof headerRow === 'number' && (
        <LazyText
          size="xs"
          label="Header line"
          placeholder="None"
          value={String(headerRow || '')}
          onSave={(line) => onChange({ ...NEW_COLUMNS, header_row: Number(line) || 0 })}
        />
      )}
      {select('separator', 'Separator', SEPARATORS, NEW_COLUMNS)}
      {select('encoding', 'Encoding', asChoices(ENCODINGS), NEW_COLUMNS)}
      {select('date_order', 'Dates', DATE_ORDERS)}
      {select('decimal_mark', 'Decimal mark', DECIMAL_MARKS)}
    </>
  );
}
