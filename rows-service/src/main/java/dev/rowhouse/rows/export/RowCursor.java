package dev.rowhouse.rows.export;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collector;

/**
 * Reads a query of any size in the open transaction, all as of one moment. Postgres cuts a fetch by rows, not by size.
 * So what arrives beyond a batch's size is dropped, and fetched again for the next.
 */
final class RowCursor {
    private static final int CHARACTERS_PER_BATCH = 2 << 20;
    private static final int CHARACTERS_PER_CELL = 16;
    /** A fetch is decoded on the event loop, and other people's requests wait meanwhile. */
    private static final int LARGEST_FETCH = 256;

    private final Database database;

    /** A prepared fetch remembers its columns, so no two cursors have one name. */
    private final Sql name = Sql.of("export_" + UUID.randomUUID().toString().replace("-", ""));

    private int fetch = LARGEST_FETCH;
    private long position;

    RowCursor(Database database) {
        this.database = database;
    }

    /** The first fetch sorts all the rows if need be, and gets the time for that. */
    Uni<Integer> open(Sql query) {
        return database.executeOnce(
                        Sql.of("set local statement_timeout = '30min'; set local cursor_tuple_fraction = 1"))
                .chain(() -> database.execute(Sql.of("declare ? scroll cursor for ?", name, query)));
    }

    /** Empty at the end. */
    Uni<List<Row>> next() {
        return database.collect(
                        Sql.of("fetch ? from ?", Sql.literal(fetch), name),
                        Collector.of(Batch::new, Batch::add, (first, second) -> first))
                .invoke(this::advance)
                .call(batch -> batch.overflowed
                        ? database.executeOnce(Sql.of("move absolute ? in ?", Sql.literal(position), name))
                        : Async.done())
                .map(batch -> batch.rows);
    }

    private void advance(Batch batch) {
        position += batch.rows.size();
        if (batch.overflowed) {
            fetch = Integer.highestOneBit(batch.rows.size());
        } else if (batch.size < CHARACTERS_PER_BATCH / 2) {
            fetch = Math.min(LARGEST_FETCH, fetch * 2);
        }
    }

    private static final class Batch {
        private final List<Row> rows = new ArrayList<>();
        private long size;
        private boolean overflowed;

        void add(Row row) {
            overflowed = size > CHARACTERS_PER_BATCH;
            if (!overflowed) {
                rows.add(row);
                for (int i = 0; i < row.size(); i++) {
                    size += CHARACTERS_PER_CELL + (row.getValue(i) instanceof String text ? text.length() : 0);
                }
            }
        }
    }
}
