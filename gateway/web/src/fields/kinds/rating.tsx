import { ActionIcon, Group } from '@mantine/core';
import { StarIcon } from 'lucide-react';
import type { Field } from '@/api/types';
import { CELL_PADDING, SYMBOL_WIDTH } from '@/fields/CellView';
import { defineField } from '@/fields/FieldKind';
import { NUMBER_SUMMARIES, quantity } from '@/fields/sharedTraits';
import { cssShade } from '@/ui/colors';

const SYMBOLS: Record<string, string> = { star: '★', heart: '♥', 'thumbs-up': '▲', flag: '⚑', smile: '☻' };

function lookOf(field: Field) {
  return {
    max: Number(field.max_value ?? 5),
    symbol: SYMBOLS[String(field.style)] ?? '★',
    color: String(field.color ?? 'orange'),
  };
}

export default defineField<number>({
  ...quantity,
  type: 'rating',
  label: 'Rating',
  icon: StarIcon,
  rank: 9,
  labels: {
    max_value: 'Highest rating',
    style: 'Symbol',
    star: 'Star',
    heart: 'Heart',
    'thumbs-up': 'Thumbs up',
    flag: 'Flag',
    smile: 'Smile',
  },
  empty: 0,
  holds: Number.isInteger,
  entry: 'decimal',
  unique: true,
  text: String,
  face: (value, field) => ({ kind: 'rating', value, ...lookOf(field) }),
  parse(text, field) {
    const { max } = lookOf(field);
    if (!/^\d+$/.test(text) || Number(text) > max)
      throw new Error(`${field.name} takes a whole number from 0 to ${max}.`);
    return Number(text);
  },
  press(value, field, x) {
    const { max } = lookOf(field);
    if (x === undefined) return (value + 1) % (max + 1);
    const pressed = Math.ceil((x - CELL_PADDING) / SYMBOL_WIDTH);
    if (pressed < 1 || pressed > max) return undefined;
    return pressed === value ? 0 : pressed;
  },
  Control({ id, field, value, onChange }) {
    const { max, symbol, color } = lookOf(field);
    return (
      <Group id={id} gap={0} py={4} role="group" aria-label={field.name}>
        {Array.from({ length: max }, (_, index) => index + 1).map((step) => (
          <ActionIcon
            key={step}
            fz={20}
            aria-label={`${step} of ${max}`}
            aria-pressed={step === value}
            c={step <= value ? cssShade(color, 'solid') : 'var(--mantine-color-default-border)'}
            onClick={() => onChange(step === value ? 0 : step)}
          >
            {symbol}
          </ActionIcon>
        ))}
      </Group>
    );
  },
  summaries: NUMBER_SUMMARIES,
  importable: true,
  example: () => 1,
  unusedExample: (field, cells) =>
    Array.from({ length: lookOf(field).max }, (_, place) => place + 1).find((stars) => !cells.includes(stars)),
});
