package dev.rowhouse.schema.field;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldAccess;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.computed.ComputedPlanner;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** A field's values as text, the commonest first. Clients offer them as the options of a new select. */
@Singleton
record DistinctValues(Database database, Catalog catalog, FieldAccess access, FieldLoader loader) {
    private static final int LONGEST_VALUE = 10_000;

    Uni<List<String>> of(Caller caller, FieldId id, long limit, boolean splitAtCommas) {
        return catalog.field(caller, Operation.READ_FIELD, id)
                .call(place ->
                        catalog.table(caller, Operation.LIST_ROWS, place.scope().table()))
                .chain(place -> access.inspect(
                        place,
                        () -> loader.model(place.scope())
                                .chain(table -> database.list(
                                        query(place.visibility(), table, id, limit, splitAtCommas),
                                        row -> row.getString(0)))));
    }

    private static Sql query(Visibility visibility, TableModel table, FieldId id, long limit, boolean splitAtCommas) {
        Field field = table.field(id).orElseThrow(id::missing);
        if (field.is(Trait.LIST) || field.is(Trait.SECRET)) {
            throw ErrorCode.ERROR_INCOMPATIBLE_FIELD_TYPE_FOR_UNIQUE_VALUES.because(
                    "A " + field.type().name() + " field has no distinct values to list.");
        }
        ComputedPlanner.requireAllBehind(visibility, Scope.of(table), field);
        Sql text = field.common(field.cell("r")).text();
        return Sql.of(
                """
                select left(value, ?) from (select ? as value from ? r where not trashed and ?) cells
                where value <> '' group by value order by count(*) desc, value collate "und-x-icu" limit ?""",
                Sql.literal(LONGEST_VALUE),
                splitAtCommas ? Sql.of("unnest(data.split_list(?))", text) : text,
                table.id().table(),
                visibility.rowCondition(table, "r"),
                limit);
    }
}
