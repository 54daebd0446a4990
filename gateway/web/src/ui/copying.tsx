import { Box, Code, CopyButton, TextInput } from '@mantine/core';
import { CheckIcon, CopyIcon } from 'lucide-react';
import { IconButton } from './parts';

export function CopyAction({ value, label = 'Copy' }: { value: string; label?: string }) {
  return (
    <CopyButton value={value}>
      {({ copied, copy }) => (
        <IconButton icon={copied ? CheckIcon : CopyIcon} label={copied ? 'Copied' : label} onClick={copy} />
      )}
    </CopyButton>
  );
}

export function CopyField({ label, value }: { label: string; value: string }) {
  return (
    <TextInput
      label={label}
      readOnly
      value={value}
      onFocus={(event) => event.target.select()}
      rightSection={<CopyAction value={value} />}
    />
  );
}

export function Snippet({ code }: { code: string }) {
  return (
    <Box pos="relative">
      <Code block className="prose" p="sm" pr={40} bg="var(--panel)" bd="1px solid var(--line)">
        {code}
      </Code>
      <Box pos="absolute" top={6} right={6}>
        <CopyAction value={code} />
      </Box>
    </Box>
  );
}
