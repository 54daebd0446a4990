package dev.rowhouse.permissions.signin;

import dev.rowhouse.platform.caller.Actor;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** One signing in, which every token made from it names. */
@Entity
@Table(schema = "permissions", name = "sign_in")
public class SignIn extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public long accountId;
    public boolean refreshable = true;
    public Instant createdOn = Instant.now();

    /** Ends the account's sign-ins. Of the actor's own, if it is one of them, only the refresh token ends. */
    public static Uni<Integer> endAll(long accountId, Actor actor) {
        return delete("accountId = ?1 and id <> ?2", accountId, actor.signInId())
                .chain(() -> update("refreshable = false where accountId = ?1", accountId));
    }

    static Uni<Integer> endRefreshing(Actor actor) {
        return update("refreshable = false where id = ?1", actor.signInId());
    }
}
