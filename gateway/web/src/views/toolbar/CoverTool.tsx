import { NativeSelect } from '@mantine/core';
import { ImageIcon } from 'lucide-react';
import type { Field } from '@/api/types';
import { storedLike } from '@/fields/computedResults';
import { namedChoices } from '@/ui/text';
import { updateView } from '@/views/changes';
import { useViewScope } from '@/views/scope';
import { Tool } from './Tool';

export function holdsFiles(field: Field): boolean {
  return storedLike(field).type === 'file';
}

export function CoverTool() {
  const { view, fields } = useViewScope();
  const shared = view.public && 'Visitors see this image too, even if the view hides its field.';
  const choices = namedChoices(fields.filter(holdsFiles));
  return (
    <Tool icon={ImageIcon} label="Cover" active={Boolean(view.card_cover_image_field)} width={300}>
      <NativeSelect
        size="xs"
        label="Head each card with the first image of"
        description={choices.length === 0 ? 'Add a file field to the table first.' : shared}
        data={[{ value: '', label: 'No field' }, ...choices]}
        value={view.card_cover_image_field ?? ''}
        onChange={(event) => updateView(view, { card_cover_image_field: Number(event.target.value) || null })}
      />
    </Tool>
  );
}
