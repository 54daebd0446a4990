import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { fieldsQuery } from '@/api/queries/fields';
import type { Field, TableSummary } from '@/api/types';
import { tablePath } from '@/navigation/paths';
import { usePlace } from '@/navigation/usePlace';
import { Loaded } from '@/ui/states';
import { MissingPage, PageFrame } from './PageFrame';

interface Props {
  title: string;
  needs: string;
  intro: ReactNode;
  action?: ReactNode;
  children: (table: TableSummary, fields: Field[]) => ReactNode;
}

/** One of a table's own pages, which are about its fields. */
export function TableFrame({ children, ...frame }: Props) {
  const { table } = usePlace();
  const fields = useQuery({ ...fieldsQuery(table?.id ?? 0), enabled: table !== undefined });
  if (!table) return <MissingPage what="table" />;
  return (
    <PageFrame {...frame} parent={{ name: table.name, to: tablePath(table) }}>
      <Loaded query={fields}>{(loaded) => children(table, loaded)}</Loaded>
    </PageFrame>
  );
}
