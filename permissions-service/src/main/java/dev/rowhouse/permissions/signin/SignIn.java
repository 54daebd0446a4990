package dev.rowhouse.permissions.signin;

import dev.rowhouse.permissions.user.EntityWithId;
import dev.rowhouse.platform.caller.Actor;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.function.Supplier;

/** One signing in, which every token made from it names. */
@Entity
@Table(schema = "permissions", name = "sign_in")
public class SignIn extends EntityWithId {
    public long accountId;
    public boolean refreshable = true;
    public Instant createdOn = Instant.now();

    /** Ends the account's sign-ins. Of the actor's own, if it is one of them, only the refresh token ends. */
    public static Uni<Integer> endAll(long accountId, Actor actor) {
        return delete("accountId = ?1 and id <> ?2", accountId, actor.signInId())
                .chain(() -> update("refreshable = false where accountId = ?1", accountId));
    }

    static Uni<SignIn> refreshableOf(Actor actor, Supplier<RuntimeException> missing) {
        return firstOrFail(
                find("id = ?1 and accountId = ?2 and refreshable", actor.signInId(), actor.userId()), missing);
    }

    static Uni<Integer> endRefreshing(Actor actor) {
        return update("refreshable = false where id = ?1 and refreshable", actor.signInId());
    }
}
