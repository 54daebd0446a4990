-- Such a team takes in whoever joins the workspace. An import closes things by giving it no access to them.
alter table team add column takes_everyone boolean not null default false;

-- In the statement that makes the member, so that no way of joining has a moment at which the closed things are open.
create function join_teams_of_everyone() returns trigger language plpgsql as $$
begin
    -- Waits for an import that is making such a team, and cannot see this member yet.
    perform from permissions.workspace where id = new.workspace_id for no key update;
    insert into permissions.team_member (team_id, account_id, workspace_id)
    select id, new.account_id, workspace_id from permissions.team where workspace_id = new.workspace_id and takes_everyone
    on conflict do nothing;
    return null;
end $$;

create trigger join_teams_of_everyone after insert on member for each row execute function join_teams_of_everyone();
