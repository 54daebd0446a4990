package dev.rowhouse.rows.table;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.link.Link;
import dev.rowhouse.model.table.TableModel;
import io.vertx.pgclient.PgException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
/** Names the field whose column somebody dropped or renamed in Postgres. */
final class MissingColumns {
    private static final String UNDEFINED_COLUMN = "42703";

    private MissingColumns() {}

    /** @param model known to be current, so that no schema change of Rowhouse's own is the cause */
    static Throwable explain(Throwable failure, TableModel model) {
        if (!(failure instanceof PgException postgres) || !UNDEFINED_COLUMN.equals(postgres.getSqlState())) {
            return failure;
        }
        String remedy = " no longer exists in Postgres. GET /api/database/tables/" + model.id() + "/drift/ says how to repair the table.";
        return ErrorCode.ERROR_COLUMN_MISSING.because(model.fields().stream()
                .flatMap(field -> Stream.concat(Stream.of(field), field.link().map(Link::targetPrimary).stream()))
                .filter(field -> field.hasColumn() && mentions(postgres.getErrorMessage(), columnOf(field)))
                .findFirst()
                .map(field -> "The column " + columnOf(field) + " of the field \"" + field.name() + "\"" + remedy)
                .orElse("A column that this request needs" + remedy));
    }

    private static String columnOf(Field field) {
        return field.id().column().text().replace("\"", "");
    }

    /** Postgres writes {@code r.name} or {@code "name"}. */
    private static boolean mentions(String message, String column) {
        return Pattern.compile("[.\"]" + Pattern.quote(column) + "[\" ]").matcher(message).find();
    }
}
