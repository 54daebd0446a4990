import { Badge } from '@mantine/core';
import { cssShade } from '@/ui/colors';

const COLORS: Record<string, string> = { GET: 'blue', POST: 'green', PUT: 'orange', PATCH: 'yellow', DELETE: 'red' };

export function MethodBadge({ method }: { method: string }) {
  const color = COLORS[method] ?? 'gray';
  return (
    <Badge
      component="span"
      radius="sm"
      w={64}
      px={0}
      flex="none"
      bg={cssShade(color, 'fill')}
      c={cssShade(color, 'text')}
    >
      {method}
    </Badge>
  );
}
