import { CloseButton, Group, NativeSelect, Paper, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type FieldTypeInfo, fieldTypesQuery } from '@/api/queries/fields';
import type { Conjunction, Field, Filter, FilterGroup } from '@/api/types';
import { AddButton } from '@/ui/parts';
import { humanize, namedChoices } from '@/ui/text';
import { filterKindOf, filterKindsFor } from './registry';
import type { FilterTree, TreeEdits } from './tree';
import './filters.css';

const MAX_DEPTH = 2;

interface Props {
  tree: FilterTree;
  edits: TreeEdits;
  fields: Field[];
  group?: FilterGroup;
  depth?: number;
}

export function FilterTreeEditor({ tree, edits, fields, group, depth = 0 }: Props) {
  const types = useQuery(fieldTypesQuery).data ?? [];
  const groupId = group?.id ?? null;
  const conjunction = group?.filter_type ?? tree.conjunction;
  const filters = tree.filters.filter((filter) => (filter.group ?? null) === groupId);
  const groups = tree.groups.filter((child) => (child.parent_group ?? null) === groupId);
  const filterable = fields.filter((field) => filterKindsFor(field, types).length > 0);
  const first = filterable[0] && { ...freshFilter(filterable[0], types), group: groupId };

  const lead = (place: number) =>
    place === 1 ? (
      <NativeSelect
        size="xs"
        aria-label="Join with"
        data={[
          { value: 'AND', label: 'and' },
          { value: 'OR', label: 'or' },
        ]}
        value={conjunction}
        onChange={(event) => edits.setConjunction(groupId, event.target.value as Conjunction)}
      />
    ) : (
      <Text size="xs" c="dimmed" pl={8} lh="30px">
        {place === 0 ? 'Where' : conjunction.toLowerCase()}
      </Text>
    );

  return (
    <Stack gap={6}>
      {filters.map((filter, place) => (
        <div key={filter.id} className="filter-line">
          {lead(place)}
          <FilterInputs
            filter={filter}
            fields={filterable}
            types={types}
            onChange={(changes) => edits.changeFilter(filter.id, changes)}
          />
          <CloseButton
            size={30}
            iconSize={16}
            aria-label="Remove filter"
            onClick={() => edits.removeFilter(filter.id)}
          />
        </div>
      ))}
      {groups.map((child, place) => (
        <div key={child.id} className="filter-line">
          {lead(filters.length + place)}
          <Paper withBorder role="group" aria-label="Group of conditions" p={6} bg="var(--panel)">
            <FilterTreeEditor tree={tree} edits={edits} fields={fields} group={child} depth={depth + 1} />
          </Paper>
          <CloseButton size={30} iconSize={16} aria-label="Remove group" onClick={() => edits.removeGroup(child.id)} />
        </div>
      ))}
      {first && (
        <Group gap={4}>
          <AddButton onClick={() => edits.addFilter(first)}>Add condition</AddButton>
          {depth < MAX_DEPTH && <AddButton onClick={() => edits.addGroup(groupId, first)}>Add group</AddButton>}
        </Group>
      )}
    </Stack>
  );
}

export function freshFilter(field: Field, types: FieldTypeInfo[]) {
  const [kind] = filterKindsFor(field, types);
  return { field: field.id, type: kind?.type ?? 'empty', value: kind?.initial ?? '' };
}

/** In a lookup of options or people, "any is" holds an id where "any contains" holds text. */
function takesIds(field: Field): boolean {
  return /select|collaborators/.test(field.array_formula_type ?? '');
}

interface InputsProps {
  filter: Filter;
  fields: Field[];
  types: FieldTypeInfo[];
  onChange: (changes: Partial<Filter>) => void;
}

function FilterInputs({ filter, fields, types, onChange }: InputsProps) {
  const field = fields.find(({ id }) => id === filter.field);
  if (!field)
    return (
      <Text size="xs" c="dimmed" lh="30px">
        A field that is not available here
      </Text>
    );
  const kind = filterKindOf(filter.type);
  const ValueInput = kind?.Input;
  const offered = filterKindsFor(field, types);
  // A filter that was set through the API may be one that this client does not offer.
  const choices =
    kind && offered.includes(kind)
      ? offered
      : [...offered, kind ?? { type: filter.type, label: humanize(filter.type) }];

  const chooseField = (id: number) => {
    const chosen = fields.find((candidate) => candidate.id === id);
    if (chosen) onChange(freshFilter(chosen, types));
  };
  const chooseType = (type: string) => {
    const chosen = filterKindOf(type);
    const keeps = chosen?.Input === ValueInput || (chosen?.typed && kind?.typed && !takesIds(field));
    onChange({ type, value: keeps ? filter.value : (chosen?.initial ?? '') });
  };

  return (
    <div className="filter-inputs">
      <NativeSelect
        size="xs"
        aria-label="Field"
        data={namedChoices(fields)}
        value={filter.field}
        onChange={(event) => chooseField(Number(event.target.value))}
      />
      <NativeSelect
        size="xs"
        aria-label="Condition"
        data={choices.map(({ type, label }) => ({ value: type, label }))}
        value={filter.type}
        onChange={(event) => chooseType(event.target.value)}
      />
      {ValueInput && (
        <ValueInput key={field.id} field={field} filter={filter} onChange={(value) => onChange({ value })} />
      )}
    </div>
  );
}
