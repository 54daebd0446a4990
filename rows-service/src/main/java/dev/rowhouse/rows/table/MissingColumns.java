package dev.rowhouse.rows.table;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.table.Restriction;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.database.SqlFailures;
import io.vertx.pgclient.PgException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the field whose column somebody dropped or renamed in Postgres. */
final class MissingColumns {
    private static final String UNNAMED = "A column that this request needs";

    private static final Pattern MESSAGE =
            Pattern.compile("column (?:\\w+\\.|\")(.+?)\"?(?: of relation .*)? does not exist", Pattern.DOTALL);

    private MissingColumns() {}

    /** @param model known to be current, so that no schema change of Rowhouse's own is the cause */
    static Throwable explain(Throwable failure, TableModel model) {
        if (!(failure instanceof PgException postgres)
                || !SqlFailures.UNDEFINED_COLUMN.equals(postgres.getSqlState())) {
            return failure;
        }
        Matcher message = MESSAGE.matcher(postgres.getErrorMessage());
        String subject = message.matches() ? describe(message.group(1), model) : UNNAMED;
        return ErrorCode.ERROR_COLUMN_MISSING.because(
                subject + " no longer exists in Postgres. GET /api/database/tables/" + model.id()
                        + "/drift/ says how to repair the table.");
    }

    private static String describe(String column, TableModel model) {
        return model.fields().stream()
                .flatMap(field -> Stream.concat(Stream.of(field), field.link().map(Link::targetPrimary).stream()))
                .filter(field -> field.column().text().replace("\"", "").equals(column))
                .findFirst()
                .map(field -> "The column " + column + " of the field \"" + field.name() + "\"")
                .orElse(model.restriction().equals(Restriction.NONE) ? "The column " + column : UNNAMED);
    }
}
