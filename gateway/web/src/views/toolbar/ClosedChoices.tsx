import { Alert } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { TriangleAlertIcon } from 'lucide-react';
import { viewsQuery } from '@/api/queries/views';
import type { Field } from '@/api/types';
import { isClosed } from '@/views/brokenFilters';
import { useViewScope } from '@/views/scope';

/** Names a form's questions that offer no rows, because the view that they take them from has a broken filter. */
export function ClosedChoices() {
  const { fields, options } = useViewScope();
  return fields
    .filter((field) => options[field.id]?.enabled && field.link_row_limit_selection_view_id)
    .map((field) => <Warning key={field.id} link={field} />);
}

function Warning({ link }: { link: Field }) {
  const views = useQuery({ ...viewsQuery(Number(link.link_row_table_id)), refetchOnMount: 'always' }).data;
  const source = views?.find(({ id }) => id === link.link_row_limit_selection_view_id);
  if (!source || !isClosed(source)) return null;
  return (
    <Alert color="yellow" icon={<TriangleAlertIcon />} p="sm">
      “{link.name}” offers visitors no rows until the filters of the linked table’s view “{source.name}” are mended.
    </Alert>
  );
}
