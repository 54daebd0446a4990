package dev.rowhouse.schema.drift;

import dev.rowhouse.model.field.ColumnNames;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.Adoptable;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column as Postgres has it.
 *
 * @param type as {@code format_type} writes it, such as {@code numeric(10,2)}
 * @param generated whether Postgres fills it and refuses other values
 */
record RealColumn(
        String name,
        String type,
        boolean generated,
        @Nullable String defaultExpression) implements Adoptable.AddedColumn {
    private static final Pattern MODIFIERS = Pattern.compile("\\((\\d+)(?:,(-?\\d+))?\\)");

    static Uni<List<RealColumn>> of(Database database, TableId table) {
        return database.list(
                Sql.of("""
                select attname::text, format_type(atttypid, atttypmod), attgenerated <> '' or attidentity <> '', pg_get_expr(adbin, adrelid)
                from pg_attribute left join pg_attrdef on adrelid = attrelid and adnum = attnum
                where attrelid = ?::text::regclass and attnum > 0 and not attisdropped order by attnum""", table.table().text()),
                row -> new RealColumn(row.getString(0), row.getString(1), row.getBoolean(2), row.getString(3)));
    }

    @Override
    public Sql sql() {
        return ColumnNames.quote(name);
    }

    @Override
    public String baseType() {
        return MODIFIERS.matcher(type).replaceFirst("");
    }

    @Override
    public Optional<Integer> modifier(int which) {
        return MODIFIERS
                .matcher(type)
                .results()
                .findFirst()
                .map(found -> found.group(which))
                .map(Integer::valueOf);
    }

    boolean hasTypeOf(Field field) {
        return type.equals(
                field.type().columnType(field).replace(", ", ",").replace("timestamptz", "timestamp with time zone"));
    }
}
