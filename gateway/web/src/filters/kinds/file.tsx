import type { StoredFile } from '@/api/types';
import { nameOfFile } from '@/files/files';
import type { FilterKind } from '@/filters/FilterKind';
import { OneOf, TextFilterInput } from '@/filters/inputs';
import { includesText } from '@/ui/text';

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
    Input: TextFilterInput,
    matches: (cell, value) => filesIn(cell).some((file) => includesText(nameOfFile(file), value)),
  },
  {
    type: 'has_file_type',
    label: 'has',
    rank: 2,
    Input: (props) => <OneOf {...props} data={FILE_TYPES} />,
    matches: (cell, value) => filesIn(cell).some((file) => file.is_image === (value === 'image')),
  },
  {
    type: 'files_lower_than',
    label: 'has fewer files than',
    rank: 3,
    Input: TextFilterInput,
    matches: (cell, value) => filesIn(cell).length < Number(value),
  },
] satisfies FilterKind[];
