import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, queryOptions, useQuery } from '@tanstack/react-query';
import { api } from '@/api/client';
import type { Field, Reply } from '@/api/types';
import type { FormulaCheck } from '@/fields/fieldDraft';
import { kindOf } from '@/fields/registry';

export type FormulaFunction = Reply<'FunctionHelp'>;

export const functionsQuery = queryOptions({
  queryKey: ['field-types', 'functions'],
  queryFn: () => api.get<FormulaFunction[]>('/database/formula/functions/'),
  staleTime: Number.POSITIVE_INFINITY,
});

/** Checks a computed field's draft once typing pauses. Until the answer comes, it gives the one before. */
export function useFormulaCheck(tableId: number, name: string, draft: Partial<Field> & { type: string }) {
  const [formula] = useDebouncedValue(kindOf(draft).formulaOf?.(draft) ?? '', 250);
  const enabled = formula.trim() !== '';
  const { data } = useQuery({
    queryKey: ['formula-check', tableId, formula],
    queryFn: async ({ signal }) => ({
      ...(await api.ask<FormulaCheck>(`/database/formula/${tableId}/check/`, { name, formula }, { signal })),
      formula,
    }),
    enabled,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return enabled ? data : undefined;
}
