package dev.rowhouse.permissions.account;

/** An account as the API shows it. */
public record User(long id, String firstName, String username, String language) {
    public static User of(Account account) {
        return new User(account.id, account.name, account.email, account.language);
    }
}
