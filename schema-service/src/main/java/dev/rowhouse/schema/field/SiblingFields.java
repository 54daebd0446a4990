package dev.rowhouse.schema.field;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.catalog.FieldNames;
import dev.rowhouse.schema.catalog.FieldPlan;
import dev.rowhouse.schema.catalog.StoredField;
import io.smallrye.mutiny.Uni;

/** What the other live fields of a table mean for one that is being made or edited. */
record SiblingFields(int count, int nextPosition, boolean nameTaken, boolean keyTaken) {
    /** Fails if the plan's name or external key is not free. */
    static Uni<SiblingFields> admit(Database database, TableId table, FieldPlan plan) {
        Sql query = Sql.of(
                """
                select count(*)::integer, coalesce(max(position) + 1, 0), coalesce(bool_or(name = ?), false),
                    coalesce(bool_or(external_key = ?), false)
                from catalog.field where table_id = ? and id <> ? and state = 'LIVE' and not suspended""",
                plan.field().name(),
                plan.externalKey(),
                table.value(),
                plan.field().id().value());
        return database.one(
                        query,
                        row -> new SiblingFields(
                                row.getInteger(0), row.getInteger(1), row.getBoolean(2), row.getBoolean(3)))
                .invoke(siblings -> siblings.check(plan));
    }

    /** After the others. A table's first field is its primary. */
    void place(StoredField field) {
        FieldNames.checkCount(count + 1);
        field.position = nextPosition;
        field.isPrimary = count == 0;
    }

    private void check(FieldPlan plan) {
        FieldNames.checkNotReserved(plan.field().name());
        if (nameTaken) {
            throw FieldNames.taken(plan.field().name());
        }
        if (keyTaken) {
            throw Problems.at(
                    FieldRequest.EXTERNAL_KEY,
                    new InvalidValueException("unique", "Another field of this table has this key."));
        }
    }
}
