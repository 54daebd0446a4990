-- What each event did, in brief, so that an undo can tell whether others have worked on what it would trash. A row is
-- kept for as long as an older action can be undone. An id that does not apply is 0.
create table contribution (
    event_id bigint not null,
    -- What is restored on request, and what returns by an undo or a redo, are told apart.
    kind text not null check (kind in ('cells', 'filled', 'setting', 'added', 'trashed', 'restored', 'returned')),
    field_id bigint not null,
    user_id bigint not null,
    client_session_id text,
    workspace_id bigint not null,
    database_id bigint not null,
    table_id bigint not null,
    view_id bigint not null,
    linked_table_id bigint not null,
    related_field_id bigint not null,
    -- What came or went, as in 'view 5', or 'rows 7' for rows of table 7.
    item text,
    -- Three lists side by side. The weights of a change and of its reversal add up to 0.
    row_ids bigint[] not null,
    linked_row_ids bigint[],
    weights bigint[],
    primary key (event_id, kind, field_id)
);

create index on contribution (workspace_id, event_id);

-- Published to the services that own the actions.
create or replace view action_params as select id, type, params, client_session_id from action;
create view contributions as select * from contribution;
create view undone_actions as select id, turn from action where not in_effect;
