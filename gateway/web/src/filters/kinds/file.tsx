import type { StoredFile } from '@/api/types';
import { holdsText } from '@/fields/filterValues';
import { nameOfFile } from '@/files/files';
import { OneOf } from '@/filters/choiceInputs';
import type { FilterKind } from '@/filters/FilterKind';
import { CountInput, PartInput } from '@/filters/inputs';

const FILE_TYPES = [
  { value: 'image', label: 'an image' },
  { value: 'document', label: 'a document' },
];

const filesIn = (cell: unknown) => [cell ?? []].flat() as StoredFile[];

export default [
  {
    type: 'filename_contains',
    label: 'has a name with',
    rank: 1,
    Input: PartInput,
    matches: (cell, value) => filesIn(cell).some((file) => holdsText(nameOfFile(file), value)),
  },
  {
    type: 'has_file_type',
    label: 'has',
    rank: 2,
    Input: ({ filter, onChange }) => (
      <OneOf data={FILE_TYPES} value={filter.value} other="(unknown kind)" onChange={onChange} />
    ),
    isOff: (value) => !FILE_TYPES.some((type) => type.value === value),
    matches: (cell, value) => filesIn(cell).some((file) => file.is_image === (value === 'image')),
  },
  {
    type: 'files_lower_than',
    label: 'has fewer files than',
    rank: 3,
    Input: CountInput,
    isOff: (value) => !/^-?\d{1,100}$/.test(value),
    matches: (cell, value) => filesIn(cell).length < Number(value),
  },
] satisfies FilterKind[];
