package dev.rowhouse.permissions.account;

import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Locale;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;

@Entity
@DynamicUpdate
@Table(schema = "permissions", name = "account")
public class Account extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    /** In lower case. */
    public String email;

    public String name;
    public String language;
    public String passwordHash;

    public static String normalise(String email) {
        return email.toLowerCase(Locale.ROOT);
    }

    public static Uni<Optional<Account>> withEmail(String email) {
        return find("email", normalise(email)).<Account>firstResult().map(Optional::ofNullable);
    }
}
