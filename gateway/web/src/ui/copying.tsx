import { Box, Code, TextInput } from '@mantine/core';
import { useTimeout } from '@mantine/hooks';
import { CheckIcon, CopyIcon } from 'lucide-react';
import { useState } from 'react';
import { copyText } from './clipboard';
import { showProblem } from './notices';
import { IconButton } from './parts';

export function CopyAction({ value, label = 'Copy' }: { value: string; label?: string }) {
  const [copied, setCopied] = useState(false);
  const reset = useTimeout(() => setCopied(false), 1000);
  const copy = async () => {
    try {
      await copyText(value);
      setCopied(true);
      reset.start();
    } catch (cause) {
      showProblem('Nothing was copied', cause);
    }
  };
  return <IconButton icon={copied ? CheckIcon : CopyIcon} label={copied ? 'Copied' : label} onClick={copy} />;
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
