import { Rows3Icon, SearchXIcon } from 'lucide-react';
import { EmptyState } from '@/ui/states';
import { useViewScope } from './scope';

export function NoRows() {
  const { view, search, rights } = useViewScope();
  if (search || (view.filters.length > 0 && !view.filters_disabled)) {
    return (
      <EmptyState icon={SearchXIcon} title="No rows match">
        {search ? `Nothing here contains “${search}”.` : 'The view’s filters leave out every row.'}
      </EmptyState>
    );
  }
  return (
    <EmptyState icon={Rows3Icon} title="No rows yet">
      {rights.createRow && 'Add the first one.'}
    </EmptyState>
  );
}
