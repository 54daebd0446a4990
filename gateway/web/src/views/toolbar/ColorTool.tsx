import { CloseButton, Group, NativeSelect, Paper, Text } from '@mantine/core';
import { PaintBucketIcon } from 'lucide-react';
import { api } from '@/api/client';
import { randomUuid } from '@/api/http';
import { merge } from '@/api/merge';
import type { ColorRule, Decoration, View } from '@/api/types';
import { FilterTreeEditor } from '@/filters/FilterTreeEditor';
import { wholeTreeEdits } from '@/filters/tree';
import { ColorButton } from '@/ui/ColorButton';
import { nthColor } from '@/ui/colors';
import { AddButton } from '@/ui/parts';
import { addPart, removePart, updatePart } from '@/views/changes';
import { treeOfRule } from '@/views/rowColors';
import { isShown, useViewScope, type ViewScope } from '@/views/scope';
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
  const scope = useViewScope();
  const { view, fields } = scope;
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
        description={view.public && decoration && withheldNote(decoration, scope)}
        value={source}
        data={[{ value: '', label: 'No colour' }, ...selects, { value: CONDITIONS, label: 'By conditions' }]}
        onChange={(event) => choose(event.target.value)}
      />
      {source === CONDITIONS && (
        <ColorRules
          rules={decoration?.value_provider_conf.colors ?? []}
          onChange={(colors) => decoration && saveRules(view, decoration, colors)}
        />
      )}
    </>
  );
}

/** The rules are saved whole, so the edit is merged with those that are saved when its turn comes. */
function saveRules(view: View, { id, value_provider_conf: shown }: Decoration, colors: ColorRule[]) {
  return updatePart(view, 'decorations', id, { value_provider_conf: { colors } }, async () => {
    const saved = await api.get<Decoration>(`/database/views/decoration/${id}/`);
    return {
      value_provider_type: 'conditional_color' as const,
      value_provider_conf: { colors: merge(shown.colors ?? [], colors, saved.value_provider_conf.colors ?? []) },
    };
  });
}

function withheldNote({ value_provider_conf: { field_id, colors = [] } }: Decoration, scope: ViewScope) {
  const read = [field_id, ...colors.flatMap((rule) => rule.filters.map((filter) => filter.field))];
  const [hidden] = read.flatMap((id) => scope.fields.filter((field) => field.id === id && !isShown(field, scope)));
  const rest = field_id ? '' : ', nor the colours below them';
  return hidden && `This view hides “${hidden.name}”, so visitors do not see colours that depend on it${rest}.`;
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
          <Paper key={rule.id} withBorder p={8}>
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
      <AddButton
        onClick={() =>
          onChange([...rules, { id: randomUuid(), color: nthColor(rules.length), operator: 'AND', filters: [] }])
        }
      >
        Add colour
      </AddButton>
    </>
  );
}
