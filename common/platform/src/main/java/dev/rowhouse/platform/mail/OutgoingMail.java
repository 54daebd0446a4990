package dev.rowhouse.platform.mail;

import org.jspecify.annotations.Nullable;

/**
 * A plain-text mail to one address.
 *
 * @param kind each kind has a quota of its own, so that a flood of one does not hold up the others
 * @param aboutId what the kind's {@link MailListener} is told with each attempt
 */
public record OutgoingMail(
        String kind,
        String recipient,
        String subject,
        String text,
        @Nullable Long aboutId) {
    public OutgoingMail(String kind, String recipient, String subject, String text) {
        this(kind, recipient, subject, text, null);
    }

    public OutgoingMail {
        // A subject holds names that users typed, and a line break there would begin another header.
        subject = subject.replaceAll("\\p{Cntrl}", " ");
    }
}
