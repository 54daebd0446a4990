import { Text } from '@mantine/core';
import type { Answer } from './answers';

/** Answers that have no question any more, for the visitor to read or copy. */
export function AnswerList({ answers }: { answers: Answer[] }) {
  return answers.map(({ key, label, text }) => (
    <Text key={key} size="sm" my={4} className="prose">
      <b>{label}:</b> {text}
    </Text>
  ));
}
