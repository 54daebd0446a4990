import { ModalsProvider } from '@mantine/modals';
import { useQuery } from '@tanstack/react-query';
import { type ComponentType, lazy, Suspense } from 'react';
import { createBrowserRouter, Outlet, useRouteError } from 'react-router';
import { InvitationPage } from '@/account/invitations';
import { ForgotPasswordPage, ResetPasswordPage, VerifyEmailPage } from '@/account/mailedLinks';
import { SignInPage } from '@/account/SignInPage';
import { SignUpPage } from '@/account/SignUpPage';
import { resumeSession } from '@/api/session';
import { MissingPage } from '@/layout/PageFrame';
import { TablePage } from '@/table/TablePage';
import { ErrorState, Loaded, ScreenSpinner } from '@/ui/states';
import { DatabasePage, StartPage, WorkspaceHome } from '@/workspace/pages';
import { Shell } from './Shell';

// The gateway serves the page only at these addresses: a new first segment belongs in WebClient.java too.

const page = (load: () => Promise<{ default: ComponentType }>) => ({ Component: lazy(load) });

const workspacePages = [
  { index: true, Component: WorkspaceHome },
  { path: 'members', ...page(() => import('@/access/MembersPage')) },
  { path: 'teams', ...page(() => import('@/access/TeamsPage')) },
  { path: 'roles', ...page(() => import('@/access/RolesPage')) },
  { path: 'tokens', ...page(() => import('@/tokens/TokensPage')) },
  { path: 'audit-log', ...page(() => import('@/audit/AuditLogPage')) },
];

const tablePages = [
  { path: 'api', ...page(() => import('@/apiDocs/TableApiPage')) },
  { path: 'webhooks', ...page(() => import('@/webhooks/WebhooksPage')) },
  { path: 'access', ...page(() => import('@/access/TableAccessPage')) },
  // The row's dialog is part of the view, which stays mounted behind it.
  { path: ':viewId?', Component: TablePage, children: [{ path: 'row/:rowId', element: null }] },
];

export const appRouter = createBrowserRouter([
  {
    Component: Root,
    ErrorBoundary: Crash,
    children: [
      { path: 'login', Component: SignInPage },
      { path: 'signup', Component: SignUpPage },
      { path: 'forgot-password', Component: ForgotPasswordPage },
      { path: 'reset-password/:token', Component: ResetPasswordPage },
      { path: 'verify-email-address/:token', Component: VerifyEmailPage },
      { path: 'workspace-invitation/:token', Component: InvitationPage },
      { path: 'form/:slug', ...page(() => import('@/public/PublicForm')) },
      { path: 'public/:type/:slug', ...page(() => import('@/public/PublicView')) },
      {
        Component: Shell,
        children: [
          { index: true, Component: StartPage },
          { path: 'workspace/:workspaceId', children: workspacePages },
          { path: 'database/:databaseId', Component: DatabasePage },
          { path: 'database/:databaseId/snapshots', ...page(() => import('@/snapshots/SnapshotsPage')) },
          { path: 'database/:databaseId/table/:tableId', children: tablePages },
          { path: 'trash', ...page(() => import('@/trash/TrashPage')) },
          { path: 'account', ...page(() => import('@/account/AccountPage')) },
          { path: 'admin', ...page(() => import('@/account/AdminPage')) },
          { path: 'api-reference', ...page(() => import('@/apiDocs/ReferencePage')) },
          { path: '*', element: <MissingPage what="page" /> },
        ],
      },
    ],
  },
]);

function Root() {
  const session = useQuery({ queryKey: ['session'], queryFn: resumeSession });
  if (session.data === undefined)
    return (
      <main className="screen">
        <Loaded query={session}>{() => null}</Loaded>
      </main>
    );
  return (
    <ModalsProvider>
      <Suspense fallback={<ScreenSpinner />}>
        <Outlet />
      </Suspense>
    </ModalsProvider>
  );
}

/** Also shown when an upgrade has replaced the part of the client that a page needs. */
function Crash() {
  return (
    <main className="screen">
      <ErrorState error={useRouteError()} retry={() => location.reload()} />
    </main>
  );
}
