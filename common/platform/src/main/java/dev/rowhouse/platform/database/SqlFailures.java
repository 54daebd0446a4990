package dev.rowhouse.platform.database;

import com.fasterxml.jackson.core.JacksonException;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.pgclient.PgException;
import io.vertx.sqlclient.ClosedConnectionException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads what went wrong in Postgres, however the driver, Hibernate or Flyway wrapped it. */
public final class SqlFailures {
    public static final String UNIQUE_VIOLATION = "23505";
    public static final String UNDEFINED_TABLE = "42P01";
    public static final String UNDEFINED_COLUMN = "42703";
    public static final String LOCK_NOT_AVAILABLE = "55P03";
    public static final String CANCELLED = "57014";
    public static final String DEADLOCK = "40P01";

    private SqlFailures() {}

    /** The SQLSTATE, or the empty text if Postgres reported none. */
    public static String state(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof PgException postgres) {
                return postgres.getSqlState();
            }
            if (cause instanceof SQLException jdbc && jdbc.getSQLState() != null) {
                return jdbc.getSQLState();
            }
        }
        return "";
    }

    public static Predicate<Throwable> is(String... states) {
        return failure -> List.of(states).contains(state(failure));
    }

    /** Whether Postgres itself refused the statement or the commit, so that it certainly had no effect. */
    static boolean isRefusal(Throwable failure) {
        return hasSeverity(failure, "ERROR");
    }

    /** The error for a failure that is no fault in Rowhouse. */
    public static Optional<RowhouseException> explain(Throwable failure) {
        String state = state(failure);
        if (failure instanceof PgException postgres && "event_size".equals(postgres.getConstraint())) {
            return Optional.of(tooMuchRowData());
        }
        if (state.equals("54000")) {
            return Optional.of(
                    String.valueOf(failure.getMessage()).contains("row is too big") ? rowTooLarge() : tooMuchRowData());
        }
        if (state.equals(DEADLOCK) || state.equals("40001")) {
            return Optional.of(ErrorCode.ERROR_DATABASE_DEADLOCK.because(
                    "This request collided with another and changed nothing. Send it again."));
        }
        if (state.equals(CANCELLED)) {
            return unavailable("Postgres took too long. Try again shortly.");
        }
        if (state.equals("53100") || causes(failure).anyMatch(SqlFailures::isFileDiskFull)) {
            return unavailable("The server's disk is full. Tell its operator.");
        }
        if (state.equals("25006")) {
            return unavailable("Postgres is read-only at present. Try again later.");
        }
        // FATAL says that Postgres refused or ended the session, whatever its reason.
        if (state.matches("(08|53|57|58)...")
                || hasSeverity(failure, "FATAL")
                || causes(failure).anyMatch(SqlFailures::isConnectionFailure)) {
            return unavailable("Postgres is not available. Try again shortly.");
        }
        return Optional.empty();
    }

    public static RowhouseException tooMuchRowData() {
        return ErrorCode.ERROR_TOO_MUCH_ROW_DATA.because("These rows hold more than " + (Limits.ROWS_BYTES >> 20)
                + " MiB together. Ask for, or change, fewer rows at a time.");
    }

    private static RowhouseException rowTooLarge() {
        return ErrorCode.ERROR_ROW_TOO_LARGE.because(
                "Postgres holds about 8,000 bytes in a row, and counts up to 24 for"
                        + " each text however long. Fill fewer fields, or split the table.");
    }

    private static Optional<RowhouseException> unavailable(String message) {
        return Optional.of(ErrorCode.ERROR_SERVICE_UNAVAILABLE.because(message));
    }

    /** Java tells of this only in words. */
    private static boolean isFileDiskFull(Throwable cause) {
        return cause instanceof IOException
                && String.valueOf(cause.getMessage()).contains("No space left on device");
    }

    private static boolean isConnectionFailure(Throwable cause) {
        boolean network = cause instanceof IOException && !(cause instanceof JacksonException);
        // The pool has no exception classes of its own.
        boolean pool = (cause instanceof NoStackTraceThrowable || cause instanceof VertxException)
                && String.valueOf(cause.getMessage()).matches("(?is).*(timeout|connection|pool closed).*");
        return network || pool || cause instanceof ClosedConnectionException;
    }

    private static boolean hasSeverity(Throwable failure, String severity) {
        return causes(failure)
                .anyMatch(cause -> cause instanceof PgException postgres && severity.equals(postgres.getSeverity()));
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }
}
