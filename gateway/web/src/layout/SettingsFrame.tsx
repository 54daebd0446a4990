import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Workspace } from '@/api/types';
import { workspacePath } from '@/navigation/paths';
import { usePlace } from '@/navigation/usePlace';
import { type Can, useCan } from '@/permissions/useCan';
import { MissingPage, PageFrame } from './PageFrame';

const PAGES = [
  { page: 'members', title: 'Members', needs: 'workspace.list_workspace_users' },
  { page: 'teams', title: 'Teams', needs: 'workspace.create_team' },
  { page: 'roles', title: 'Roles', needs: 'workspace.read_role' },
  { page: 'tokens', title: 'API tokens', needs: 'workspace.create_token' },
  { page: 'audit-log', title: 'Audit log', needs: 'workspace.list_audit_log_entries' },
];

export function settingsPages(can: Can) {
  return PAGES.filter(({ needs }) => can(needs));
}

interface Props {
  page: string;
  intro: string;
  action?: (workspace: Workspace) => ReactNode;
  children: (workspace: Workspace) => ReactNode;
}

/** One of a workspace's settings pages, with tabs for the others that the user may open. */
export function SettingsFrame({ page, intro, action, children }: Props) {
  const { workspace } = usePlace();
  const pages = settingsPages(useCan());
  const current = pages.find((candidate) => candidate.page === page);
  if (!workspace || !current) return <MissingPage what="page" />;
  const tabs = (
    <nav className="bar" aria-label="Settings">
      {pages.map((other) => (
        <div key={other.page} className="entry" data-active={other === current}>
          <Link
            className="entry-link"
            to={workspacePath(workspace, other.page)}
            aria-current={other === current ? 'page' : undefined}
          >
            {other.title}
          </Link>
        </div>
      ))}
    </nav>
  );
  return (
    <PageFrame
      title={current.title}
      parent={{ name: workspace.name, to: workspacePath(workspace) }}
      tabs={tabs}
      intro={intro}
      action={action?.(workspace)}
    >
      {children(workspace)}
    </PageFrame>
  );
}
