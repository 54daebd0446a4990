import { Alert, Button, Group, List, Stack, Text } from '@mantine/core';
import { modals } from '@mantine/modals';
import { CircleAlertIcon, InfoIcon } from 'lucide-react';
import { inScreenWords } from '@/errors/wording';

/** What an import assumed or left out, and by their line in the file the rows that it cannot take. */
export interface Findings {
  warnings?: string[];
  /** The roles, teams, row rules and webhooks that came with a workspace. */
  carried?: string[];
  failing_rows?: Record<string, Record<string, string[]>>;
}

function problemsOf({ failing_rows = {} }: Findings): string[] {
  return Object.entries(failing_rows).flatMap(([line, columns]) =>
    Object.entries(columns).map(
      ([column, reasons]) =>
        `Line ${line}${column === 'non_field_errors' ? '' : `, ${column}`}: ${inScreenWords(reasons.join(' '))}`,
    ),
  );
}

export function Report({ findings }: { findings: Findings }) {
  return (
    <>
      <Sentences color="red" sentences={problemsOf(findings)} />
      <Sentences color="indigo" sentences={(findings.warnings ?? []).map((warning) => inScreenWords(warning))} />
      {findings.carried && <Text size="sm">These came along.</Text>}
      <Sentences color="teal" sentences={findings.carried ?? []} />
    </>
  );
}

function Sentences({ color, sentences }: { color: string; sentences: string[] }) {
  return (
    sentences.length > 0 && (
      <Alert color={color} p="xs" icon={color === 'red' ? <CircleAlertIcon /> : <InfoIcon />}>
        <List
          size="sm"
          spacing={2}
          listStyleType="none"
          p={0}
          mah={180}
          tabIndex={0}
          className="prose"
          style={{ overflowY: 'auto' }}
        >
          {[...new Set(sentences)].map((sentence) => (
            <List.Item key={sentence}>{sentence}</List.Item>
          ))}
        </List>
      </Alert>
    )
  );
}

/** Shows the findings of a finished job, if it has any. */
export function showReport(title: string, summary: string, findings: Findings): void {
  if (!findings.warnings?.length && !findings.carried && problemsOf(findings).length === 0) return;
  const id = modals.open({
    title,
    size: 'lg',
    children: (
      <Stack gap="sm">
        <Text size="sm">{summary}</Text>
        <Report findings={findings} />
        <Group justify="flex-end">
          <Button onClick={() => modals.close(id)}>Done</Button>
        </Group>
      </Stack>
    ),
  });
}
