package dev.rowhouse.platform.event;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Writes down the numbers that it is fed, in the reader's transaction and in the order in which they come. */
record RecordingConsumer(String name, Database database) implements EventConsumer {
    static final Sql TABLE = Sql.of("""
            create table recorded (
                place bigint generated always as identity, consumer text, event_type text, number integer)""");

    @Override
    public Uni<Void> apply(Sql events) {
        return database.execute(Sql.of("""
                        insert into recorded (consumer, event_type, number)
                        select ?, type, details::text::integer from (?) event order by id""", name, events)).replaceWithVoid();
    }

    Uni<List<Integer>> numbers(String eventType) {
        return database.list(
                Sql.of(
                        "select number from recorded where consumer = ? and event_type = ? order by place",
                        name,
                        eventType),
                row -> row.getInteger(0));
    }
}
