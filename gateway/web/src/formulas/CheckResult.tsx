import { Text } from '@mantine/core';
import type { Field } from '@/api/types';
import { isList, itemField } from '@/fields/computedResults';
import type { FormulaCheck } from '@/fields/fieldDraft';
import { humanize } from '@/ui/text';

/** A line that says what a formula gives, or what is wrong with it. */
export function CheckResult({ check }: { check?: FormulaCheck }) {
  const field = check as Field | undefined;
  const result =
    field && `Result: ${isList(field) ? 'list of ' : ''}${humanize(itemField(field).type ?? '').toLowerCase()}`;
  return (
    <Text
      role="status"
      size="xs"
      py={4}
      mih={26}
      className="prose"
      c={check?.error ? 'var(--mantine-color-error)' : 'dimmed'}
    >
      {check?.error || result}
    </Text>
  );
}
