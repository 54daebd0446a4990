import { Box, Button, Group, Switch, Text, TextInput } from '@mantine/core';
import { EyeOffIcon } from 'lucide-react';
import { useState } from 'react';
import type { Field } from '@/api/types';
import { FieldGlyph } from '@/fields/CellView';
import { AddButton } from '@/ui/parts';
import { SortableList } from '@/ui/SortableList';
import { includesText } from '@/ui/text';
import { reorderFields, updateFieldOptions } from '@/views/changes';
import { isShown, orderedFields, useViewScope } from '@/views/scope';
import { Tool } from './Tool';

export function FieldsTool() {
  const scope = useViewScope();
  const { view } = scope;
  const [search, setSearch] = useState('');
  const fields = orderedFields(scope).filter((field) => !field.primary);
  const listed = fields.filter((field) => includesText(field.name, search));
  const hiddenCount = view.type === 'grid' ? fields.filter((field) => !isShown(field, scope)).length : 0;
  const setHidden = (changed: Field[], hidden: boolean) =>
    updateFieldOptions(view, Object.fromEntries(changed.map(({ id }) => [id, { hidden }])));
  return (
    <Tool
      icon={EyeOffIcon}
      label={hiddenCount ? `${hiddenCount} hidden` : 'Fields'}
      active={hiddenCount > 0}
      width={280}
    >
      <TextInput
        size="xs"
        aria-label="Find a field"
        placeholder="Find a field"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <Box mah={360} style={{ overflowY: 'auto' }}>
        <SortableList items={listed} onReorder={search ? undefined : (ordered) => reorderFields(view, ordered)}>
          {(field, grip) => (
            <Group className="entry" justify="space-between" wrap="nowrap" pl={4}>
              <Switch
                size="xs"
                checked={isShown(field, scope)}
                onChange={(event) => setHidden([field], !event.target.checked)}
                label={
                  <Group component="span" gap={6} wrap="nowrap">
                    <FieldGlyph field={field} />
                    <Text span size="sm" lh="16px" truncate maw={150}>
                      {field.name}
                    </Text>
                  </Group>
                }
              />
              {grip}
            </Group>
          )}
        </SortableList>
      </Box>
      <Group gap="xs" grow>
        <Button size="xs" variant="default" onClick={() => setHidden(listed, true)}>
          Hide all
        </Button>
        <Button size="xs" variant="default" onClick={() => setHidden(listed, false)}>
          Show all
        </Button>
      </Group>
      {scope.rights.createField && <AddButton onClick={() => scope.editField()}>New field</AddButton>}
    </Tool>
  );
}
