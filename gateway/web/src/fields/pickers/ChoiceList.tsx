import { Box, CloseButton, Combobox, Group, Stack, Text, TextInput, useCombobox } from '@mantine/core';
import { CheckIcon, SearchIcon } from 'lucide-react';
import { type KeyboardEvent, useEffect } from 'react';
import type { Field } from '@/api/types';
import { ColorChip } from '@/fields/CellView';
import type { Chip } from '@/fields/FieldKind';
import { type SettleRef, useSettle } from '@/fields/settling';
import { named } from './names';
import { type Choosing, useChoosing } from './useChoosing';
import { usePickerInput } from './usePickerInput';

const CREATE = 'create';
const MORE = 'more';

interface Props<T> extends Choosing<T> {
  field: Field;
  choices: T[];
  /** Shown in place of the list while there are no choices. */
  status?: string;
  /** The most choices to list. */
  limit?: number;
  settle?: SettleRef;
  chipOf: (choice: T) => Chip;
  /** Tells choices of one name apart. */
  noteOf?: (choice: T) => string | undefined;
  /** Everything of this name, where `choices` may not have it all. */
  findNamed?: (name: string) => T[] | Promise<T[]>;
  onDone: () => void;
  onCreate?: (text: string) => Promise<T | undefined>;
  onMore?: () => void;
}

/** A searchable list from which one or several things are chosen, by mouse or keyboard. */
export function ChoiceList<T extends { id: number }>(props: Props<T>) {
  const { field, value, multiple, search, status, chipOf, noteOf, onSearch, onChange, onDone, onCreate, onMore } =
    props;
  const combobox = useCombobox({ opened: true });
  const listedAs = (name: string) => named(props.choices, name, (choice) => chipOf(choice).text);
  const { problem, forgetProblem, add, chooseBy, settle } = useChoosing(props, props.findNamed ?? listedAs);
  const input = usePickerInput(problem);
  useSettle(props.settle, settle);
  const wanted = search.trim();
  // Enter takes the first, which must be “red” and not “dark red”.
  const choices = [...new Set([...(wanted ? listedAs(wanted) : []), ...props.choices])].slice(0, props.limit);
  const creatable = onCreate && wanted && !status && !choices.some((choice) => chipOf(choice).text === wanted);
  const isChosen = (choice: T) => value.some(({ id }) => id === choice.id);
  const remove = (choice: T) => onChange(value.filter(({ id }) => id !== choice.id));

  // biome-ignore lint/correctness/useExhaustiveDependencies: the best match is marked whenever the matches change
  useEffect(() => {
    if (wanted) combobox.selectFirstOption();
  }, [wanted, choices[0]?.id, creatable]);

  const create = async (text: string) => {
    const made = await onCreate?.(text);
    if (!made) throw new Error(`“${text}” was not added.`);
    return [made];
  };
  const finish = async (outcome: boolean | Promise<boolean>) => {
    if ((await outcome) && !multiple) onDone();
  };
  const submit = (key: string) => {
    if (key === MORE) return onMore?.();
    forgetProblem();
    if (key === CREATE) return finish(chooseBy(create));
    const choice = choices.find(({ id }) => String(id) === key);
    if (!choice) return;
    if (multiple && isChosen(choice)) remove(choice);
    else add(choice);
    onSearch('');
    if (!multiple) onDone();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (wanted && choices.length === 0 && !creatable) void finish(settle());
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
            ref={input}
            error={problem?.message}
            errorProps={{ role: 'alert', fz: 'xs' }}
            onKeyDown={onKeyDown}
            data-autofocus
            aria-label={`Search ${field.name}`}
            placeholder={onCreate ? 'Find or add' : 'Find'}
            leftSection={<SearchIcon />}
            value={search}
            onChange={(event) => {
              forgetProblem();
              onSearch(event.target.value);
            }}
          />
        </Combobox.EventsTarget>
        <Combobox.Options mah={220} style={{ overflowY: 'auto' }} aria-label={field.name}>
          {choices.map((choice) => (
            <Combobox.Option key={choice.id} value={String(choice.id)} className="choice" px={6} py={4}>
              <Group justify="space-between" wrap="nowrap" gap={4}>
                <Box miw={0}>
                  <ColorChip {...chipOf(choice)} />
                  {noteOf?.(choice) && (
                    <Text size="xs" truncate>
                      {noteOf(choice)}
                    </Text>
                  )}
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
