-- Set by the first account, or by staff. Sign-up used to be open without anyone having chosen that, so it closes.
alter table settings add column sign_up_settled boolean not null default false;

-- No foreign key: a team that is deleted must be missed, since it may have been what restricted the newcomer.
alter table invitation
    add column team_ids bigint[] not null default '{}',
    add column assigned_role text check (assigned_role in ('ADMIN', 'BUILDER', 'EDITOR', 'VIEWER', 'NO_ACCESS'));

-- Set by a password reset, until the owner keeps or revokes the token.
alter table api_token add column needs_review boolean not null default false;
