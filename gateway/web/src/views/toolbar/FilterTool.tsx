import { Switch, Text } from '@mantine/core';
import { ListFilterIcon } from 'lucide-react';
import { FilterTreeEditor } from '@/filters/FilterTreeEditor';
import { treeOfView } from '@/filters/tree';
import { WholeValuesOnly } from '@/filters/useTyped';
import { Hint } from '@/ui/parts';
import { plural } from '@/ui/text';
import { updateView, viewFilterEdits } from '@/views/changes';
import { orderedFields, useViewScope } from '@/views/scope';
import { BrokenFilterList } from './BrokenFilterList';
import { Tool } from './Tool';

export function FilterTool() {
  const scope = useViewScope();
  const { view } = scope;
  const count = view.filters.length;
  return (
    <Tool
      icon={ListFilterIcon}
      label={count ? plural(count, 'filter') : 'Filter'}
      active={count > 0 && !view.filters_disabled}
      width={count ? 680 : 360}
    >
      {count === 0 && <Hint>Show only the rows that meet conditions.</Hint>}
      <WholeValuesOnly.Provider value={view.public}>
        <FilterTreeEditor tree={treeOfView(view)} edits={viewFilterEdits(view)} fields={orderedFields(scope)} />
      </WholeValuesOnly.Provider>
      {view.public && count > 0 && (
        <Text size="xs" c="dimmed">
          This view is shared, so a value applies when you press Enter or leave its box.
        </Text>
      )}
      <BrokenFilterList />
      {count + view.broken_filters.length > 0 && (
        <Switch
          size="xs"
          label="Pause all filters"
          description={view.public && 'Visitors then see every row.'}
          checked={view.filters_disabled}
          onChange={(event) => updateView(view, { filters_disabled: event.target.checked })}
        />
      )}
    </Tool>
  );
}
