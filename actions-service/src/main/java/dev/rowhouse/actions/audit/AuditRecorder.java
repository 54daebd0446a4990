package dev.rowhouse.actions.audit;

import static dev.rowhouse.platform.action.StepEvent.Type.STEP_TAKEN;
import static dev.rowhouse.platform.event.AccessChange.Type.ACCESS_CHANGED;
import static dev.rowhouse.platform.trash.Purged.Type.PURGED;

import dev.rowhouse.actions.event.ActionColumns;
import dev.rowhouse.actions.event.Recorder;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Enters in a workspace's audit log every action, every undo and redo, and every change that is no action. What an
 * action brings about along the way, in the same transaction, is not entered by itself.
 */
@Singleton
final class AuditRecorder implements Recorder {

    /** These only follow from a change that has an entry of its own. */
    private static final Sql CONSEQUENCES = Sql.of("?, ?", PURGED.key(), ACCESS_CHANGED.key());

    private static final Sql COLUMNS =
            Sql.of("event_id, action_id, workspace_id, user_id, occurred_on, action_type, command, subject");

    @Override
    public List<Sql> statements(Sql events) {
        return List.of(changes(events), steps(events));
    }

    /** A transaction is known by its id and its time, since a restored backup gives many the same id. */
    private static Sql changes(Sql events) {
        return Sql.of(
                """
                with change as materialized (
                    select *, action is not null or coalesce(?, false) as is_marked from (?) event
                    where workspace_id is not null and replay is null and type not in (?))
                insert into actions.audit_entry (?)
                select id, id, workspace_id, user_id, occurred_on, ?, 'DO', (?) from change event
                where is_marked or (xid, occurred_on) not in (
                    select xid, occurred_on from platform.event
                    where xid = any(array(select distinct xid from change where not is_marked)) and (action is not null or ?))
                order by id""",
                ActionColumns.IS_RESTORE,
                events,
                CONSEQUENCES,
                COLUMNS,
                ActionColumns.ACTION_TYPE,
                AuditSubject.OF_EVENT,
                ActionColumns.IS_RESTORE);
    }

    /** A step that was taken gets an entry for each of its actions, like the one that the action has. */
    private static Sql steps(Sql events) {
        return Sql.of("""
                with step as materialized (select id, user_id, occurred_on, details::jsonb as details from (?) event where type = ?)
                insert into actions.audit_entry (?)
                select step.id, done.action_id, done.workspace_id, step.user_id, step.occurred_on, done.action_type,
                    details #>> '{entry, direction}', done.subject
                from step, rows from (jsonb_to_recordset(details -> 'turns') as (action_id bigint)) with ordinality as turn(id, place),
                lateral (select * from actions.audit_entry where event_id = turn.id and action_id = turn.id offset 0) done
                where details @> '{"entry": {"ended": true, "error": null}}' order by step.id, place""", events, STEP_TAKEN.key(), COLUMNS);
    }
}
