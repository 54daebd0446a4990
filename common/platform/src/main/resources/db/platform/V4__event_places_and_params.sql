alter table event
    -- Where it happened; 0 for a level that does not apply or is not known.
    add database_id bigint not null default 0,
    add table_id bigint not null default 0,
    add field_id bigint not null default 0,
    -- The WebSocket of the client that made the change, which needs no message about it.
    add web_socket_id uuid,
    -- What undoing the action needs, if that is not the details.
    add params json,
    -- Set if an undo or a redo made the change: its direction, and the action's type.
    add replay jsonb;

-- The steps that are still in the log get the entry that steps have from now on.
update event set details = json_build_object(
    'turns', details -> 'turns',
    'entry', json_build_object(
        'direction', details -> 'direction', 'error', details -> 'error', 'ended', true,
        'flipped', array(
            select turn -> 'action_id' from json_array_elements(details -> 'turns') turn
            where details ->> 'error' is null)))
where type = 'step_taken';
