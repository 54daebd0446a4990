import { Box, CloseButton, Combobox, Group, Stack, Text, TextInput, useCombobox } from '@mantine/core';
import { CheckIcon, SearchIcon } from 'lucide-react';
import { useEffect } from 'react';
import type { Field } from '@/api/types';
import { ColorChip } from '@/fields/CellView';
import type { Chip } from '@/fields/FieldKind';

const CREATE = 'create';
const MORE = 'more';

interface Props<T> {
  field: Field;
  value: T[];
  choices: T[];
  multiple?: boolean;
  search: string;
  /** Shown in place of the list while there are no choices. */
  status?: string;
  chipOf: (choice: T) => Chip;
  onSearch: (search: string) => void;
  onChange: (value: T[]) => void;
  onDone: () => void;
  onCreate?: (text: string) => Promise<T | undefined>;
  onMore?: () => void;
}

/** A searchable list from which one or several things are chosen, by mouse or keyboard. */
export function ChoiceList<T extends { id: number }>(props: Props<T>) {
  const { field, value, choices, multiple, search, status, chipOf, onSearch, onChange, onDone, onCreate, onMore } =
    props;
  const combobox = useCombobox({ opened: true });
  const wanted = search.trim();
  const creatable = onCreate && wanted && !status && !choices.some((choice) => chipOf(choice).text === wanted);
  const isChosen = (choice: T) => value.some(({ id }) => id === choice.id);
  const remove = (choice: T) => onChange(value.filter(({ id }) => id !== choice.id));

  // biome-ignore lint/correctness/useExhaustiveDependencies: the best match is marked whenever the matches change
  useEffect(() => {
    if (wanted) combobox.selectFirstOption();
  }, [wanted, choices[0]?.id, creatable]);

  const submit = async (key: string) => {
    if (key === MORE) return onMore?.();
    const choice = key === CREATE ? await onCreate?.(wanted) : choices.find(({ id }) => String(id) === key);
    if (!choice) return;
    if (!isChosen(choice)) onChange(multiple ? [...value, choice] : [choice]);
    else if (multiple) remove(choice);
    if (multiple) onSearch('');
    else onDone();
  };

  return (
    <Combobox store={combobox} onOptionSubmit={submit}>
      <Stack gap={6} p={8}>
        {value.length > 0 && (
          <Group gap={4} mah={110} style={{ overflowY: 'auto' }}>
            {value.map((choice) => (
              <Group key={choice.id} gap={0} wrap="nowrap" maw="100%" pr={18}>
                <ColorChip {...chipOf(choice)} />
                <CloseButton
                  size="xs"
                  mr={-18}
                  aria-label={`Remove ${chipOf(choice).text}`}
                  onClick={() => remove(choice)}
                />
              </Group>
            ))}
          </Group>
        )}
        <Combobox.EventsTarget>
          <TextInput
            size="xs"
            autoFocus
            data-autofocus
            aria-label={`Search ${field.name}`}
            placeholder={onCreate ? 'Find or add' : 'Find'}
            leftSection={<SearchIcon />}
            value={search}
            onChange={(event) => onSearch(event.target.value)}
          />
        </Combobox.EventsTarget>
        <Combobox.Options mah={220} style={{ overflowY: 'auto' }} aria-label={field.name}>
          {choices.map((choice) => (
            <Combobox.Option key={choice.id} value={String(choice.id)} className="choice" px={6} py={4}>
              <Group justify="space-between" wrap="nowrap" gap={4}>
                <Box miw={0}>
                  <ColorChip {...chipOf(choice)} />
                </Box>
                {isChosen(choice) && <CheckIcon />}
              </Group>
            </Combobox.Option>
          ))}
          {onMore && (
            <Combobox.Option value={MORE} className="choice" p={6} fz="sm">
              Show more
            </Combobox.Option>
          )}
          {creatable && (
            <Combobox.Option value={CREATE} className="choice" p={6} fz="sm">
              Add “{wanted}”
            </Combobox.Option>
          )}
        </Combobox.Options>
        {choices.length === 0 && !creatable && (
          <Text size="sm" c="dimmed" ta="center" pb={6}>
            {status ?? 'Nothing to choose'}
          </Text>
        )}
      </Stack>
    </Combobox>
  );
}
