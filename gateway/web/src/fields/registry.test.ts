import { expect, test } from 'vitest';
import { FIELD_KINDS } from './registry';

const sources = import.meta.glob<string>(
  // The sample database is data, and the wording of refusals translates the server's own sentences.
  ['/src/**/*.{ts,tsx}', '!**/*.{d,test}.ts', '!/src/sample/*', '!/src/errors/wording.ts'],
  { eager: true, query: '?raw', import: 'default' },
);

/** Features are built on these: a kanban on a select, a cover on a file, a new field on text. */
const STRUCTURAL = ['text', 'file', 'link_row', 'single_select', 'multiple_select', 'multiple_collaborators'];

/** Names such as `email` are ordinary words too, so those count only when compared with a type, or listed with one. */
function mentionOf(type: string): RegExp {
  const anyType = FIELD_KINDS.map((kind) => kind.type).join('|');
  if (type.includes('_')) return new RegExp(`'${type}'|\\b${type}: \\(`);
  return new RegExp(`\\btype\\)? [!=]== '${type}'|\\['${type}',\\s+'(${anyType})'|\\['(${anyType})',\\s+'${type}'`);
}

test.each(FIELD_KINDS.map(({ type }) => type).filter((type) => !STRUCTURAL.includes(type)))(
  'only its own file names the field type %s',
  (type) => {
    const isOwn = (path: string) => path.startsWith('/src/fields/kinds/') && sources[path]?.includes(`type: '${type}'`);
    const paths = Object.keys(sources);
    expect(paths.filter(isOwn)).toHaveLength(1);
    expect(paths.filter((path) => !isOwn(path) && mentionOf(type).test(sources[path] ?? ''))).toEqual([]);
  },
);
