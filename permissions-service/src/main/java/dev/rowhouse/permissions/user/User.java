package dev.rowhouse.permissions.user;

import com.fasterxml.jackson.annotation.JsonProperty;

/** An account as the API shows it to its owner. */
public record User(
        long id,
        String firstName,
        String username,
        String language,
        @JsonProperty("is_staff") boolean isStaff,
        boolean emailVerified) {
    public static User of(Account account) {
        return new User(
                account.id, account.name, account.email, account.language, account.staff, account.emailVerified);
    }
}
