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

    /** Ends the user's other sign-ins, and this one's refresh token. */
    public static Uni<Integer> endAllFor(Actor actor) {
        return delete("accountId = ?1 and id <> ?2", actor.userId(), actor.signInId())
                .chain(() -> endRefreshing(actor));
    }

    static Uni<Integer> endRefreshing(Actor actor) {
        return update("refreshable = false where id = ?1", actor.signInId());
    }
}
