import { Badge, CloseButton, TextInput } from '@mantine/core';
import { useDebouncedCallback, useHotkeys } from '@mantine/hooks';
import { EyeIcon, ListFilterIcon, SearchIcon } from 'lucide-react';
import { useRef, useState } from 'react';
import { plural } from '@/ui/text';
import { viewKindOf } from '@/views/registry';
import { useViewScope } from '@/views/scope';
import { ColorTool } from './ColorTool';
import { CoverTool } from './CoverTool';
import { FieldsTool } from './FieldsTool';
import { FilterTool } from './FilterTool';
import { OrderTool } from './OrderTool';
import { ShareTool } from './ShareTool';

export function ViewToolbar({ onSearch }: { onSearch: (search: string) => void }) {
  const { view, rights } = useViewScope();
  const { tools, Settings } = viewKindOf(view);
  return (
    <div className="bar">
      {rights.editView && (
        <>
          {tools.includes('fields') && <FieldsTool />}
          {tools.includes('filter') && <FilterTool />}
          {tools.includes('sort') && <OrderTool list="sortings" />}
          {tools.includes('group') && <OrderTool list="group_bys" />}
          {tools.includes('color') && <ColorTool />}
          {tools.includes('cover') && <CoverTool />}
          {Settings && <Settings />}
          {tools.includes('share') && <ShareTool />}
        </>
      )}
      {!rights.editView && <ViewSummary />}
      {tools.includes('search') && <SearchBox onSearch={onSearch} />}
    </div>
  );
}

/** Tells those who cannot change the view that it does not show every row. */
function ViewSummary() {
  const { view, fields, rights } = useViewScope();
  return (
    <>
      {!fields.some(rights.write) && (
        <Badge variant="light" color="gray" size="lg" fz="xs" leftSection={<EyeIcon />}>
          Read only
        </Badge>
      )}
      {view.filters.length > 0 && !view.filters_disabled && (
        <Badge variant="light" size="lg" fz="xs" leftSection={<ListFilterIcon />}>
          {plural(view.filters.length, 'filter')}
        </Badge>
      )}
    </>
  );
}

export function SearchBox({ onSearch }: { onSearch: (search: string) => void }) {
  const [text, setText] = useState('');
  const input = useRef<HTMLInputElement>(null);
  const search = useDebouncedCallback(onSearch, 250);
  const change = (next: string) => {
    setText(next);
    search(next.trim());
  };
  useHotkeys([['mod+F', () => input.current?.select()]]);
  return (
    <TextInput
      ref={input}
      size="xs"
      flex="0 1 180px"
      miw={96}
      ml="auto"
      aria-label="Search rows"
      placeholder="Search"
      leftSection={<SearchIcon />}
      value={text}
      rightSection={text && <CloseButton size="sm" aria-label="Clear the search" onClick={() => change('')} />}
      onChange={(event) => change(event.target.value)}
      onKeyDown={(event) => event.key === 'Escape' && change('')}
    />
  );
}
