package dev.rowhouse.actions.history;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.action.Steps;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventConsumer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Builds the history from the event log: the actions performed, and the steps taken on them. */
@Singleton
final class HistoryConsumer implements EventConsumer {
    private final Database database;

    HistoryConsumer(Database database) {
        this.database = database;
    }

    @Override
    public String name() {
        return "actions";
    }

    /** A step is only ever taken on what is in the history already, so a batch has at most one for an action. */
    @Override
    public Uni<Void> apply(Sql events) {
        Sql performed = Sql.of("""
                insert into actions.action (id, user_id, client_session_id, group_id, type, scope, owner, performed_on, params)
                select id, user_id, client_session_id, action_group_id,
                    action ->> 'type', action ->> 'scope', action ->> 'owner', occurred_on, details
                from (?) event where action is not null and client_session_id is not null""", events);
        Sql stepped = Sql.of("""
                update actions.action set turn = taken.number, error = event.details ->> 'error',
                    undone_by = case when event.details ->> 'direction' = 'UNDO' then event.id end
                from (?) event, json_to_recordset(event.details -> 'turns') as taken(action_id bigint, number integer)
                where event.type = ? and action.id = taken.action_id""", events, Steps.STEP_TAKEN);
        return database.execute(performed)
                .chain(() -> database.execute(stepped))
                .replaceWithVoid();
    }
}
