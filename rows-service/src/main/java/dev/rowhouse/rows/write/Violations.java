package dev.rowhouse.rows.write;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.database.SqlFailures;
import io.vertx.pgclient.PgException;
import org.jspecify.annotations.Nullable;

/** Says which of the table's rules Postgres refused a write for. */
final class Violations {
    private Violations() {}

    static Throwable explain(Throwable failure, TableModel model) {
        if (!(failure instanceof PgException postgres)
                || !postgres.getSqlState().startsWith("23")
                || SqlFailures.explain(failure).isPresent()) {
            return failure;
        }
        String name = postgres.getConstraint();
        String demand = model.rules().stream()
                .filter(rule -> rule.name().equals(name))
                .map(Rule::demand)
                .findFirst()
                .or(() -> model.fields().stream()
                        .filter(field -> limitsOtherSide(field, name))
                        .map(field -> "A row that \"" + field.name() + "\" leads to can be linked only once")
                        .findFirst())
                .orElse("A constraint that was added in Postgres must hold (" + postgres.getErrorMessage() + ")");
        return ErrorCode.ERROR_FIELD_DATA_CONSTRAINT.because(
                demand + ", and this would break that. Nothing was changed.");
    }

    private static boolean limitsOtherSide(Field field, @Nullable String index) {
        return field.link()
                .filter(link -> link.joinTable().otherSide().singleIndex().equals(index))
                .isPresent();
    }
}
