package dev.rowhouse.model.table;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Inserts many rows with an array for each column, which is the nearest to {@code COPY} that the reactive client has. */
public final class BulkInsert<R> {
    private final Sql table;
    private final List<R> rows;
    private final List<Sql> columns = new ArrayList<>();
    private final List<Sql> values = new ArrayList<>();

    /** A row's value, as Postgres reads it for the column's type. */
    public interface Text<R> {
        @Nullable
        String of(R row);
    }

    public BulkInsert(Sql table, List<R> rows) {
        this.table = table;
        this.rows = rows;
    }

    /** @param value the same for every row, or a series with one item for each */
    public BulkInsert<R> set(Sql column, Sql value) {
        columns.add(column);
        values.add(value);
        return this;
    }

    public BulkInsert<R> set(Sql column, String type, Text<R> text) {
        return set(column, Sql.of("?::" + type, unnest(text)));
    }

    public BulkInsert<R> set(Field field, Text<R> storedForm) {
        return set(field.column(), field.fromStoredForm(unnest(storedForm)));
    }

    public BulkInsert<R> by(long author) {
        return set(Sql.of("created_by"), Sql.of("?::bigint", author))
                .set(Sql.of("updated_by"), Sql.of("?::bigint", author));
    }

    public Sql sql() {
        return Sql.of("insert into ? (?) select ?", table, Sql.list(columns.stream()), Sql.list(values.stream()));
    }

    private Sql unnest(Text<R> text) {
        @Nullable String[] texts = new String[rows.size()];
        int place = 0;
        for (R row : rows) {
            texts[place++] = text.of(row);
        }
        return Sql.of("unnest(?::text[])", (Object) texts);
    }
}
