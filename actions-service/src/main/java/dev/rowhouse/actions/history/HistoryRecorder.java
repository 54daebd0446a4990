package dev.rowhouse.actions.history;

import static dev.rowhouse.platform.action.RevisionEvent.Type.ACTION_REVISED;
import static dev.rowhouse.platform.action.StepEvent.Type.STEP_TAKEN;

import dev.rowhouse.actions.event.Recorder;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;

/** Builds the undo history: the actions performed, and the steps taken on them. */
@Singleton
final class HistoryRecorder implements Recorder {

    /** A step is only ever taken on what is in the history already, so a batch has at most one for an action. */
    @Override
    public List<Sql> statements(Sql events) {
        return List.of(performed(events), stepped(events), revised(events));
    }

    /** Without a session nobody can undo an action, but what it holds must still be released. */
    private static Sql performed(Sql events) {
        return Sql.of("""
                insert into actions.action (id, user_id, client_session_id, group_id, type, scope, owner, holds,
                    workspace_id, database_id, table_id, field_id, touched_on, params)
                select id, user_id, client_session_id, action_group_id, action ->> 'type', action ->> 'scope',
                    action ->> 'owner', action @> '{"holds": true}',
                    coalesce(workspace_id, 0), database_id, table_id, field_id, now(), coalesce(params, details)
                from (?) event
                where action is not null and (client_session_id is not null or action @> '{"holds": true}')""", events);
    }

    private static Sql stepped(Sql events) {
        return Sql.of("""
                with step as materialized (
                    select id, details::jsonb -> 'turns' as turns, details::jsonb -> 'entry' as entry
                    from (?) event where type = ?)
                update actions.action set turn = taken.number, touched_on = now(),
                    in_effect = in_effect <> (entry -> 'flipped' @> to_jsonb(action.id)),
                    progress = case when taken.place = 1 then nullif(entry -> 'progress', 'null') end,
                    error = case when entry @> '{"ended": true}' then entry ->> 'error' else error end,
                    undone_by = case when not entry @> '{"ended": true}' then undone_by
                        when entry ->> 'direction' = 'UNDO' then step.id end
                from step, rows from (jsonb_to_recordset(turns) as (action_id bigint, number integer))
                    with ordinality as taken(action_id, number, place)
                where action.id = taken.action_id""", events, STEP_TAKEN.key());
    }

    private static Sql revised(Sql events) {
        return Sql.of("""
                with revision as materialized (
                    select (details ->> 'action_id')::bigint as action_id, params from (?) event where type = ?)
                update actions.action set params = revision.params
                from revision where action.id = revision.action_id and action.params is not null""", events, ACTION_REVISED.key());
    }
}
