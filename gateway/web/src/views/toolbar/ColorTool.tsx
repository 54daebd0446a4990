import { CloseButton, Group, NativeSelect, Paper, Text } from '@mantine/core';
import { PaintBucketIcon } from 'lucide-react';
import type { ColorRule, Decoration } from '@/api/types';
import { FilterTreeEditor } from '@/filters/FilterTreeEditor';
import { wholeTreeEdits } from '@/filters/tree';
import { ColorButton } from '@/ui/ColorButton';
import { nthColor } from '@/ui/colors';
import { AddButton } from '@/ui/parts';
import { addPart, removePart, updatePart } from '@/views/changes';
import { treeOfRule } from '@/views/rowColors';
import { useViewScope } from '@/views/scope';
import { Tool } from './Tool';

const CONDITIONS = 'conditions';

export function ColorTool() {
  const { view } = useViewScope();
  const conditional = view.decorations.some((decoration) => decoration.value_provider_type === 'conditional_color');
  return (
    <Tool icon={PaintBucketIcon} label="Colour" active={view.decorations.length > 0} width={conditional ? 680 : 320}>
      <DecorationEditor type="left_border_color" label="Colour the left edge" />
      <DecorationEditor type="background_color" label="Colour the background" />
    </Tool>
  );
}

function DecorationEditor({ type, label }: { type: Decoration['type']; label: string }) {
  const { view, fields } = useViewScope();
  const decoration = view.decorations.find((candidate) => candidate.type === type);
  const source =
    decoration?.value_provider_type === 'conditional_color'
      ? CONDITIONS
      : String(decoration?.value_provider_conf.field_id ?? '');
  const selects = fields
    .filter((field) => field.type === 'single_select')
    .map(({ id, name }) => ({ value: String(id), label: `By ${name}` }));

  const save = (changes: Partial<Decoration>) =>
    decoration
      ? updatePart(view, 'decorations', decoration.id, changes)
      : addPart(view, 'decorations', { type, ...changes });
  const choose = (chosen: string) => {
    if (chosen === CONDITIONS)
      void save({ value_provider_type: 'conditional_color', value_provider_conf: { colors: [] } });
    else if (chosen)
      void save({ value_provider_type: 'single_select_color', value_provider_conf: { field_id: Number(chosen) } });
    else if (decoration) void removePart(view, 'decorations', decoration.id);
  };

  return (
    <>
      <NativeSelect
        size="xs"
        label={label}
        value={source}
        data={[{ value: '', label: 'No colour' }, ...selects, { value: CONDITIONS, label: 'By conditions' }]}
        onChange={(event) => choose(event.target.value)}
      />
      {source === CONDITIONS && (
        <ColorRules
          rules={decoration?.value_provider_conf.colors ?? []}
          onChange={(colors) => save({ value_provider_conf: { colors } })}
        />
      )}
    </>
  );
}

function ColorRules({ rules, onChange }: { rules: ColorRule[]; onChange: (rules: ColorRule[]) => void }) {
  const { fields } = useViewScope();
  return (
    <>
      {rules.map((rule, place) => {
        const change = (changes: Partial<ColorRule>) => onChange(rules.with(place, { ...rule, ...changes }));
        const edits = wholeTreeEdits(treeOfRule(rule), ({ conjunction, filters, groups }) =>
          change({ operator: conjunction, filters, filter_groups: groups }),
        );
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: a rule is known by its place
          <Paper key={place} withBorder p={8}>
            <Group gap="xs" mb={6}>
              <ColorButton value={rule.color} onChange={(color) => change({ color })} />
              <Text size="xs" c="dimmed" flex={1}>
                {rule.filters.length ? 'The first colour whose conditions a row meets is used.' : 'Every remaining row'}
              </Text>
              <CloseButton aria-label="Remove colour" onClick={() => onChange(rules.toSpliced(place, 1))} />
            </Group>
            <FilterTreeEditor tree={treeOfRule(rule)} edits={edits} fields={fields} />
          </Paper>
        );
      })}
      <AddButton onClick={() => onChange([...rules, { color: nthColor(rules.length), operator: 'AND', filters: [] }])}>
        Add colour
      </AddButton>
    </>
  );
}
