package dev.rowhouse.permissions.mail;

/** A plain-text mail to one address. */
public record Letter(Kind kind, String recipient, String subject, String text) {
    /** Each kind has a quota of its own, so that a flood of one does not hold up the others. */
    public enum Kind {
        INVITATION,
        VERIFICATION,
        PASSWORD_RESET
    }

    public Letter {
        // A subject holds names that users typed, and a line break there would begin another header.
        subject = subject.replaceAll("\\p{Cntrl}", " ");
    }
}
