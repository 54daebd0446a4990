package dev.rowhouse.platform.job;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.event.EventSource;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

/** Writes to the jobs table. Whatever a job's owner would notice appends a {@code job} event in the same statement. */
@Singleton
record JobUpdates(Database database, EventLog events) {
    /** @param statement an insert or update, without its {@code returning} */
    <T> Uni<List<T>> announced(Sql statement, Sql columns, Function<Row, T> reader) {
        Sql both = Sql.of(
                """
                with changed as (? returning *), announced as (
                    insert into platform.event (type, user_id, source, broadcast, details)
                    select ?, user_id, ?, ?, json_build_object(
                        'job_id', id, 'type', type, 'state', state, 'progress_percentage', progress_percentage)
                    from changed)
                select ? from changed""",
                statement,
                Sql.literal(JobEvent.Type.JOB.key()),
                EventSource.user(Sql.of("user_id")),
                Sql.json(JobEvent.Type.JOB.broadcast()),
                columns);
        return database.list(both, reader).invoke(changed -> {
            if (!changed.isEmpty()) {
                events.announce();
            }
        });
    }

    /** Gives the number of jobs that changed. */
    Uni<Integer> announced(Sql statement) {
        return announced(statement, Sql.of("id"), row -> row.getLong(0)).map(List::size);
    }

    Uni<Integer> quiet(Sql statement) {
        return database.execute(statement);
    }

    boolean inTransaction() {
        return database.inTransaction();
    }
}
