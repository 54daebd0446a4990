import { Text, TextInput } from '@mantine/core';
import { modals } from '@mantine/modals';
import { type ReactNode, useState } from 'react';
import { FormButtons, NEEDED, useSubmit } from './forms';

interface NameQuestion {
  title: string;
  action: string;
  initial?: string;
  save: (name: string) => Promise<unknown>;
}

/** Asks for a name, and stays open with the reason if saving it is refused. */
export function askName(question: NameQuestion): void {
  modals.open({ title: question.title, size: 'sm', children: <NameForm {...question} /> });
}

function NameForm({ action, initial = '', save }: NameQuestion) {
  const [name, setName] = useState(initial);
  const saving = useSubmit(() => save(name.trim()).then(modals.closeAll));
  return (
    <form onSubmit={saving.onSubmit}>
      <TextInput
        label="Name"
        data-autofocus
        {...NEEDED}
        maxLength={255}
        value={name}
        error={saving.problem}
        onFocus={(event) => event.target.select()}
        onChange={(event) => setName(event.target.value)}
      />
      <FormButtons action={action} busy={saving.busy} onCancel={modals.closeAll} />
    </form>
  );
}

/** Only for what cannot be undone, or gives someone more access. Anything else is done at once, with an offer to undo it. */
export function confirmFinal(title: string, consequence: ReactNode, action: string, onConfirm: () => void): void {
  modals.openConfirmModal({
    title,
    children: (
      <Text component="div" size="sm">
        {consequence}
      </Text>
    ),
    labels: { confirm: action, cancel: 'Cancel' },
    confirmProps: { color: 'red.9' },
    onConfirm,
  });
}
