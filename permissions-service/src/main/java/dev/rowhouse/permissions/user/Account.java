package dev.rowhouse.permissions.user;

import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@DynamicUpdate
@Table(schema = "permissions", name = "account")
public class Account extends EntityWithId {
    /** In lower case. */
    public String email;

    public String name;
    public String language;
    public String passwordHash;

    /** Staff manage the tenant's settings and accounts. That gives them nothing in any workspace. */
    public boolean staff;

    public boolean active = true;
    public boolean emailVerified;
    public @Nullable Instant lastSignIn;

    public static String normalise(String email) {
        return email.toLowerCase(Locale.ROOT);
    }

    public static Uni<Optional<Account>> withEmail(String email) {
        return find("email", normalise(email)).<Account>firstResult().map(Optional::ofNullable);
    }

    public static Uni<Optional<Account>> lock(long id) {
        return Account.<Account>findById(id, LockModeType.PESSIMISTIC_WRITE).map(Optional::ofNullable);
    }

    /** For the events of what its owner does without being signed in. It passes no permission check. */
    public Caller asCaller() {
        return Caller.of(new Actor(id, Actor.NOBODY));
    }
}
