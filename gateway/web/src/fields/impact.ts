import type { Reply } from '@/api/types';
import { listInWords } from '@/ui/text';

export type Impact = Pick<Reply<'DeletedField'>, 'closed_views' | 'broken_fields'>;

const MOST_NAMED = 5;

function named(things: { name: string }[]): string {
  const names = things.map(({ name }) => `“${name}”`);
  return listInWords(names, MOST_NAMED);
}

/** What a change to a field does to others, a sentence for each kind. They read well before it and after it. */
export function describeImpact({ closed_views, broken_fields }: Impact): string[] {
  const shared = closed_views.filter((view) => view.shared);
  const offered = closed_views.filter((view) => !view.shared);
  return [
    shared.length > 0 && `This breaks a filter of ${named(shared)}, so visitors see no rows there until it is mended.`,
    offered.length > 0 && `This breaks a filter of ${named(offered)}, so shared forms offer none of those rows.`,
    broken_fields.length > 0 &&
      `This breaks the ${broken_fields.length > 1 ? 'fields' : 'field'} ${named(broken_fields)}.`,
  ].filter((sentence) => sentence !== false);
}
