import { Select, type SelectProps } from '@mantine/core';
import { confirmFinal } from '@/ui/dialogs';

/** A select whose arrow keys only move through the list. A native one changes its value with each of them. */
export function Choice({ onChoose, ...props }: SelectProps & { onChoose: (value: string) => void }) {
  return <Select {...props} onChange={(value) => value !== null && value !== props.value && onChoose(value)} />;
}

/** Gives a role at once, unless it is an admin's. */
export function giveRole(role: string, who: string, powers: string, give: () => void): void {
  if (role === 'ADMIN') confirmFinal(`Make ${who} an admin?`, powers, 'Make admin', give);
  else give();
}
