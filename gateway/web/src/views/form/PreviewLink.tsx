import { Button } from '@mantine/core';
import { ExternalLinkIcon } from 'lucide-react';
import { publicPath } from '@/navigation/paths';
import { useViewScope } from '@/views/scope';

export function PreviewLink() {
  const { view } = useViewScope();
  return (
    <Button
      component="a"
      href={publicPath(view)}
      target="_blank"
      size="compact-sm"
      h={28}
      variant="subtle"
      color="gray"
      leftSection={<ExternalLinkIcon />}
    >
      Open form
    </Button>
  );
}
