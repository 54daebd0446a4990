package dev.rowhouse.platform.mail;

import org.jspecify.annotations.Nullable;

/**
 * A plain-text mail to one address.
 *
 * @param invitationId the invitation that is told how the mail fared
 */
public record OutgoingMail(
        Kind kind,
        String recipient,
        String subject,
        String text,
        @Nullable Long invitationId) {
    /** Each kind has a quota of its own, so that a flood of one does not hold up the others. */
    public enum Kind {
        INVITATION,
        VERIFICATION,
        WEBHOOK_FAILING,
        WEBHOOK_OFF,
        PASSWORD_RESET
    }

    public OutgoingMail(Kind kind, String recipient, String subject, String text) {
        this(kind, recipient, subject, text, null);
    }

    public OutgoingMail {
        // A subject holds names that users typed, and a line break there would begin another header.
        subject = subject.replaceAll("\\p{Cntrl}", " ");
    }
}
