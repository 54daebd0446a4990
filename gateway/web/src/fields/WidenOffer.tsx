import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { Field } from '@/api/types';
import { plural } from '@/ui/text';
import { useLatest } from '@/ui/useLatest';
import { MOST_DECIMAL_PLACES, TooManyDecimals } from './formats/numbers';
import { useFieldSources } from './sources';

interface Props {
  field: Field;
  /** What parsing threw. */
  problem: unknown;
  /** Reads the text again for the widened field, and saves it. */
  onWidened: (field: Field) => void;
}

/** Offers more decimal places to someone whose number needs them and who may change the field. */
export function WidenOffer({ field, problem, onWidened }: Props) {
  const widen = useFieldSources().widen?.(field);
  const latest = useLatest(onWidened);
  const widening = useMutation({
    mutationFn: async (places: number) => widen?.(places),
    onSuccess: (widened) => widened && latest.current(widened),
  });
  if (!widen || !(problem instanceof TooManyDecimals) || problem.places > MOST_DECIMAL_PLACES) return null;
  return (
    <Button
      size="compact-xs"
      variant="light"
      loading={widening.isPending}
      // The input keeps the focus, so that typing can go on.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => widening.mutate(problem.places)}
    >
      Allow {plural(problem.places, 'decimal place')}
    </Button>
  );
}
