import { SettingsFrame } from '@/layout/SettingsFrame';
import { AssignButton } from './AssignButton';
import { RoleList } from './RoleList';

export default function RolesPage() {
  return (
    <SettingsFrame
      page="roles"
      action={(workspace) => <AssignButton workspace={workspace} />}
      intro="A role applies to the workspace, a database, a table or a field, and the nearest one counts. There, a person’s own role beats their teams’. Admins cannot be restricted."
    >
      {(workspace) => <RoleList workspace={workspace} />}
    </SettingsFrame>
  );
}
