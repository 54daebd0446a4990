package dev.rowhouse.rows.write;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.database.SqlFailures;
import io.vertx.pgclient.PgException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says which of the table's rules Postgres refused a write for. */
public final class Violations {
    private Violations() {}

    static Throwable explain(Throwable failure, TableModel model) {
        if (!(failure instanceof PgException postgres)
                || !postgres.getSqlState().startsWith("23")
                || SqlFailures.explain(failure).isPresent()) {
            return failure;
        }
        String name = postgres.getConstraint();
        Optional<String> demand = model.rules().stream()
                .filter(rule -> rule.name().equals(name))
                .map(Rule::demand)
                .findFirst()
                .or(() -> model.fields().stream()
                        .filter(field -> limitsOtherSide(field, name))
                        .map(field -> "A row that \"" + field.name() + "\" leads to can be linked only once")
                        .findFirst());
        if (demand.isEmpty() && !model.restriction().hidden().isEmpty()) {
            return ofHiddenField();
        }
        return broken(demand.orElse(
                "A constraint that was added in Postgres must hold (" + postgres.getErrorMessage() + ")"));
    }

    /** Whether this is the refusal that {@link #explain} gives for the rule. */
    public static boolean reports(RowhouseException refusal, Rule rule) {
        return refusal.body().equals(broken(rule.demand()).body());
    }

    /** Names neither the field nor the rule. */
    static RowhouseException ofHiddenField() {
        return broken("A rule that concerns more of the table than you can see must hold");
    }

    private static RowhouseException broken(String demand) {
        return ErrorCode.ERROR_FIELD_DATA_CONSTRAINT.because(
                demand + ", and this would break that. Nothing was changed.");
    }

    private static boolean limitsOtherSide(Field field, @Nullable String index) {
        return field.link()
                .filter(link -> link.joinTable().otherSide().singleIndex().equals(index))
                .isPresent();
    }
}
