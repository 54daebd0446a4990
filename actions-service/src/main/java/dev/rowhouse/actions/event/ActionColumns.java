package dev.rowhouse.actions.event;

import dev.rowhouse.model.sql.Sql;

/** Reads from an event, in SQL, what row history and the audit log call it. The event has the alias {@code event}. */
public final class ActionColumns {

    /** Whether it brought something back from the trash on request, which is no action since it cannot be undone. */
    public static final Sql IS_RESTORE =
            Sql.of("(event.action is null and event.replay is null and event.trash @> '{\"listing\": null}')");

    /** The name of its action's type; for a change that is no action, the event's own type. */
    public static final Sql ACTION_TYPE = Sql.of(
            "coalesce(event.action ->> 'type', event.replay ->> 'type', case when ? then 'restore_from_trash' end, event.type)",
            IS_RESTORE);

    /** {@code DO}, {@code UNDO} or {@code REDO}. */
    public static final Sql COMMAND = Sql.of("coalesce(event.replay ->> 'direction', 'DO')");

    private ActionColumns() {}
}
