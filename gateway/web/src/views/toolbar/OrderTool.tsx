import { CloseButton, Group, NativeSelect, Text } from '@mantine/core';
import { ArrowDownUpIcon, ListTreeIcon } from 'lucide-react';
import type { Sorting } from '@/api/types';
import { isSortable } from '@/fields/cells';
import { namedChoices, plural } from '@/ui/text';
import { addPart, removePart, updatePart } from '@/views/changes';
import { orderedFields, useViewScope } from '@/views/scope';
import { Tool } from './Tool';

const WORDS = {
  sortings: {
    icon: ArrowDownUpIcon,
    idle: 'Sort',
    noun: 'sort',
    lead: 'Sort by',
    hint: 'Rows are in the order in which you put them.',
  },
  group_bys: {
    icon: ListTreeIcon,
    idle: 'Group',
    noun: 'grouping',
    lead: 'Group by',
    hint: 'Gather the rows that share a value.',
  },
};

const DIRECTIONS = [
  { value: 'ASC', label: 'Ascending' },
  { value: 'DESC', label: 'Descending' },
];

/** Edits the view's sorts or its groupings, which have the same shape. */
export function OrderTool({ list }: { list: keyof typeof WORDS }) {
  const scope = useViewScope();
  const { view } = scope;
  const { icon, idle, noun, lead, hint } = WORDS[list];
  const parts = view[list];
  const sortable = orderedFields(scope).filter(isSortable);
  const unused = sortable.filter((field) => !parts.some((part) => part.field === field.id));
  return (
    <Tool
      icon={icon}
      label={parts.length ? plural(parts.length, noun) : idle}
      active={parts.length > 0}
      width={parts.length ? 440 : 320}
    >
      {parts.length === 0 && (
        <Text size="sm" c="dimmed">
          {hint}
        </Text>
      )}
      {parts.map((part, place) => (
        <Group key={part.id} gap={6} wrap="nowrap">
          <Text size="xs" c="dimmed" w={56} flex="none">
            {place === 0 ? lead : 'then by'}
          </Text>
          <NativeSelect
            size="xs"
            flex={1}
            aria-label="Field"
            value={part.field}
            data={namedChoices(sortable.filter((field) => field.id === part.field || unused.includes(field)))}
            onChange={(event) => updatePart(view, list, part.id, { field: Number(event.target.value) })}
          />
          <NativeSelect
            size="xs"
            aria-label="Direction"
            data={DIRECTIONS}
            value={part.order}
            onChange={(event) => updatePart(view, list, part.id, { order: event.target.value as Sorting['order'] })}
          />
          <CloseButton aria-label={`Remove ${noun}`} onClick={() => removePart(view, list, part.id)} />
        </Group>
      ))}
      {unused.length > 0 && (
        <NativeSelect
          size="xs"
          aria-label={`Add a ${noun}`}
          value=""
          data={[{ value: '', label: `Add a ${noun}…` }, ...namedChoices(unused)]}
          onChange={(event) => addPart(view, list, { field: Number(event.target.value), order: 'ASC' })}
        />
      )}
    </Tool>
  );
}
