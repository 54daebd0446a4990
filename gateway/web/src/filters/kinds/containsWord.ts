import { withNegative } from '@/filters/FilterKind';
import { PartInput } from '@/filters/inputs';
import { searchedTexts } from '@/filters/searchedTexts';

function hasWord(text: string, word: string): boolean {
  const literal = word.toUpperCase().replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`(?<![\\p{L}\\p{Nd}_])${literal}(?![\\p{L}\\p{Nd}_])`, 'u').test(text.toUpperCase());
}

export default withNegative(
  {
    type: 'contains_word',
    label: 'contains the word',
    rank: 40,
    Input: PartInput,
    typed: true,
    matches: (cell, value, field) => searchedTexts(cell, field).some((text) => hasWord(text, value)),
  },
  'doesnt_contain_word',
  'lacks the word',
);
