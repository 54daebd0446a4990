import { Box, Code, Stack, Text, UnstyledButton } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ParenthesesIcon } from 'lucide-react';
import { useState } from 'react';
import type { Field } from '@/api/types';
import { FieldGlyph } from '@/fields/CellView';
import { quoted } from '@/fields/formats/formulas';
import { SearchInput } from '@/ui/forms';
import { includesText } from '@/ui/text';
import { type FormulaFunction, functionsQuery } from './queries';

interface Props {
  fields: Field[];
  callAtCursor?: string;
  onInsert: (text: string, back?: number) => void;
}

/** The fields and functions to choose from, and help on the function that is pointed at or that the cursor is in. */
export function FormulaHelp({ fields, callAtCursor, onInsert }: Props) {
  const functions = useQuery(functionsQuery).data ?? [];
  const [search, setSearch] = useState('');
  const [pointedAt, setPointedAt] = useState<string>();
  const explained = functions.find(({ name }) => name === (pointedAt ?? callAtCursor));
  return (
    <div className="formula-help">
      <Stack gap={4} p={6} mih={0}>
        <SearchInput
          size="xs"
          label="Find a field or function"
          placeholder="Find"
          value={search}
          onSearch={setSearch}
        />
        <Box className="scroll" onMouseLeave={() => setPointedAt(undefined)} onBlur={() => setPointedAt(undefined)}>
          {fields
            .filter(({ name }) => includesText(name, search))
            .map((field) => (
              <div key={field.id} className="entry">
                <UnstyledButton className="entry-link" onClick={() => onInsert(`field(${quoted(field.name)})`)}>
                  <FieldGlyph field={field} />
                  <span>{field.name}</span>
                </UnstyledButton>
              </div>
            ))}
          {functions
            .filter(({ name, category, help }) => includesText(`${name} ${category} ${help}`, search))
            .map(({ name }) => (
              <div key={name} className="entry">
                <UnstyledButton
                  className="entry-link"
                  onMouseEnter={() => setPointedAt(name)}
                  onFocus={() => setPointedAt(name)}
                  onClick={() => onInsert(`${name}()`, 1)}
                >
                  <ParenthesesIcon color="var(--mantine-color-dimmed)" />
                  <span>{name}</span>
                </UnstyledButton>
              </div>
            ))}
        </Box>
      </Stack>
      <Stack component="section" aria-label="Help" tabIndex={0} className="scroll" gap={6} p="sm" bg="var(--panel)">
        {explained ? (
          <FunctionHelp {...explained} />
        ) : (
          <Text size="sm" c="dimmed">
            A formula computes a value from the other fields of its row, such as <Code>field('Price') * 2</Code>. Point
            at a function to see what it does.
          </Text>
        )}
      </Stack>
    </div>
  );
}

function FunctionHelp({ signatures, help, example }: FormulaFunction) {
  return (
    <>
      <Text size="xs" fw={600} ff="monospace" className="prose">
        {signatures.join('\n')}
      </Text>
      <Text size="sm">{help}</Text>
      <Text size="xs" c="dimmed" ff="monospace" className="prose">
        {example}
      </Text>
    </>
  );
}
