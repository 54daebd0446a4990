import { Box, Menu, UnstyledButton, useMantineColorScheme } from '@mantine/core';
import {
  BookOpenIcon,
  CheckIcon,
  LogOutIcon,
  MonitorIcon,
  MoonIcon,
  ServerIcon,
  SunIcon,
  UserIcon,
} from 'lucide-react';
import { useNavigate } from 'react-router';
import { currentUser, signOut } from '@/api/session';
import { Initial } from '@/people/PersonLine';
import { type Command, CommandItems } from '@/ui/commands';
import { useStore } from '@/ui/Store';

const SCHEMES = [
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
  { value: 'auto', label: 'As the system' },
] as const;

export function UserMenu() {
  const user = useStore(currentUser);
  const navigate = useNavigate();
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  const commands: Command[] = [
    { label: 'Your account', icon: UserIcon, run: () => navigate('/account') },
    { label: 'Installation', icon: ServerIcon, allowed: user?.is_staff === true, run: () => navigate('/admin') },
    { label: 'API reference', icon: BookOpenIcon, run: () => navigate('/api-reference') },
    { label: 'Sign out', icon: LogOutIcon, run: () => signOut() },
  ];
  return (
    <Box p={8} style={{ borderTop: '1px solid var(--line)' }}>
      <Menu position="top-start" width={240}>
        <Box className="entry" h={36}>
          <Menu.Target>
            <UnstyledButton className="entry-link" pl={4}>
              <Initial id={user?.id ?? 0} name={user?.first_name ?? ''} />
              <span>{user?.first_name}</span>
            </UnstyledButton>
          </Menu.Target>
        </Box>
        <Menu.Dropdown>
          {SCHEMES.map(({ value, label }) => (
            <Menu.Item
              key={value}
              leftSection={{ light: <SunIcon />, dark: <MoonIcon />, auto: <MonitorIcon /> }[value]}
              rightSection={value === colorScheme && <CheckIcon />}
              onClick={() => setColorScheme(value)}
            >
              {label}
            </Menu.Item>
          ))}
          <Menu.Divider />
          <CommandItems commands={commands} />
        </Menu.Dropdown>
      </Menu>
    </Box>
  );
}
