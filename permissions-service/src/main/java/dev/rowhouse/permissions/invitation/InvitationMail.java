package dev.rowhouse.permissions.invitation;

import static java.util.stream.Collectors.joining;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.mail.MailListener;
import dev.rowhouse.platform.mail.OutgoingMail;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.stream.Stream;

/** Writes an invitation's mail, and notes on the invitation how it fared. */
@Singleton
record InvitationMail(Database database) implements MailListener {
    private static final String KIND = "INVITATION";

    static OutgoingMail of(Invitation invitation, String link) {
        String subject = invitation.invitedBy.name + " invites you to " + invitation.workspace.name;
        String text = Stream.of(subject + " on Rowhouse.", invitation.message, "Answer the invitation here:", link)
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(joining("\n\n", "", "\n"));
        return new OutgoingMail(KIND, invitation.email, subject, text, invitation.id);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Uni<?> attempted(long invitationId, boolean sent) {
        MailState state = sent ? MailState.SENT : MailState.FAILED;
        return database.execute(
                Sql.of("update permissions.invitation set mail_state = ? where id = ?", state.name(), invitationId));
    }
}
