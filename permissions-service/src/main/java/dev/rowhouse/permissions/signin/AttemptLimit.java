package dev.rowhouse.permissions.signin;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/** Limits the wrong passwords tried for one address, on all replicas together. */
@Singleton
public record AttemptLimit(Database database) {
    private static final int MOST_FAILURES = 10;
    private static final int WINDOW_MINUTES = 15;
    private static final Sql WINDOW_START = Sql.of("now() - ? * interval '1 minute'", Sql.literal(WINDOW_MINUTES));

    /** Runs the check of a password unless the address has had too many wrong ones. */
    public Uni<Boolean> guard(String email, Supplier<Uni<Boolean>> check) {
        // Counted before the check, so that guesses sent all at once are limited too.
        return count(email)
                .chain(attempts -> attempts <= MOST_FAILURES ? check.get() : Async.<Boolean>failure(tooMany()))
                .call(right -> right ? clearFailures(email) : Async.done());
    }

    public Uni<Integer> clearFailures(String email) {
        return forget(Sql.of("email = ?", email));
    }

    Uni<Integer> forgetOld() {
        return forget(Sql.of("first_on < ?", WINDOW_START));
    }

    private Uni<Integer> count(String email) {
        return database.one(Sql.of("""
                insert into permissions.sign_in_attempts as past values (?, 1, now())
                on conflict (email) do update set
                    attempts = case when past.first_on < ? then 1 else past.attempts + 1 end,
                    first_on = case when past.first_on < ? then now() else past.first_on end
                returning attempts""", email, WINDOW_START, WINDOW_START), row -> row.getInteger(0));
    }

    private Uni<Integer> forget(Sql condition) {
        return database.execute(Sql.of("delete from permissions.sign_in_attempts where ?", condition));
    }

    private static RowhouseException tooMany() {
        return ErrorCode.ERROR_TOO_MANY_FAILED_SIGN_INS.because("This address has had " + MOST_FAILURES
                + " wrong passwords. Wait up to " + WINDOW_MINUTES + " minutes.");
    }
}
