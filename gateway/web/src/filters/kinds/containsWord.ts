import { textOf } from '@/fields/cells';
import { withNegative } from '@/filters/FilterKind';
import { TextFilterInput } from '@/filters/inputs';

function hasWord(text: string, word: string): boolean {
  const literal = word.trim().replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`(?<![\\p{L}\\p{N}_])${literal}(?![\\p{L}\\p{N}_])`, 'iu').test(text);
}

export default withNegative(
  {
    type: 'contains_word',
    label: 'contains the word',
    rank: 40,
    Input: TextFilterInput,
    matches: (cell, value, field) => hasWord(textOf(cell, field), value),
  },
  'doesnt_contain_word',
  'lacks the word',
);
