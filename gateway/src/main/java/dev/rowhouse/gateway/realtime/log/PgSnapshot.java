package dev.rowhouse.gateway.realtime.log;

import static java.util.stream.Collectors.toSet;

import dev.rowhouse.model.sql.Sql;
import java.util.Set;
import java.util.stream.Stream;

/** A {@code pg_snapshot}: which transactions had ended at one moment. */
public record PgSnapshot(long xmin, long xmax, Set<Long> inProgress) {
    static PgSnapshot parse(String text) {
        String[] parts = text.split(":", -1);
        Set<Long> inProgress = Stream.of(parts[2].split(",", -1))
                .filter(id -> !id.isEmpty())
                .map(Long::valueOf)
                .collect(toSet());
        return new PgSnapshot(Long.parseLong(parts[0]), Long.parseLong(parts[1]), inProgress);
    }

    /** Whether the change had been committed by then. */
    public boolean includes(TailedEvent event) {
        return event.xid() < xmax && !inProgress.contains(event.xid());
    }

    /** Holds for the events that are in a later snapshot and not in this one, spelled so that the index serves it. */
    Sql until(PgSnapshot later) {
        return Sql.of(
                "(xid >= ?::text::xid8 and xid < ?::text::xid8 or xid = any(?)) and xid <> all(?)",
                Long.toString(xmax),
                Long.toString(later.xmax),
                running(),
                later.running());
    }

    private Sql running() {
        return Sql.of("?::text[]::xid8[]", (Object)
                inProgress.stream().map(String::valueOf).toArray(String[]::new));
    }
}
