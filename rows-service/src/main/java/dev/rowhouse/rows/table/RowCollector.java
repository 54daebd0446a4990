package dev.rowhouse.rows.table;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.file.Attachment;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Collector;

/** Collects a statement's rows, and drops them as they arrive once they are too many for one reply or for the heap. */
final class RowCollector {
    private final List<Row> rows = new ArrayList<>();
    private final LongPredicate mayHold;
    private long size;
    private boolean dropped;

    private RowCollector(LongPredicate mayHold) {
        this.mayHold = mayHold;
    }

    /** @param mayHold asked with the size of all rows so far */
    static Uni<RowCollector> of(Database database, Sql statement, LongPredicate mayHold) {
        return database.collect(
                        statement,
                        Collector.of(() -> new RowCollector(mayHold), RowCollector::add, (first, second) -> first))
                .invoke(RowCollector::checkSize);
    }

    /** Absent if there was no room for them. */
    Optional<List<Row>> rows() {
        return dropped ? Optional.empty() : Optional.of(rows);
    }

    long size() {
        return size;
    }

    private void add(Row row) {
        for (int i = 0; i < row.size(); i++) {
            size += row.getValue(i) instanceof String text ? Attachment.shownLength(text) : 0;
        }
        dropped = dropped || size > Limits.ROWS_BYTES || !mayHold.test(size);
        if (dropped) {
            rows.clear();
        } else {
            rows.add(row);
        }
    }

    private void checkSize() {
        if (size > Limits.ROWS_BYTES) {
            throw SqlFailures.tooMuchRowData();
        }
    }
}
