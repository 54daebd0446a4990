package dev.rowhouse.platform.mail;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/**
 * Takes mail in the transaction of the change that causes it, so a mail is neither lost nor sent for a change that was
 * rolled back. No request waits for the SMTP server.
 */
@Singleton
public record Outbox(Database database, MailQueue queue) {
    public static final int MOST_PER_HOUR = 10;

    /** Whether an SMTP server is set. Without one, nothing may be posted. */
    public boolean enabled() {
        return queue.enabled();
    }

    /** Gives false, and posts nothing, if the address has had its hour's share of this kind. */
    public Uni<Boolean> post(OutgoingMail mail) {
        return database.transaction(() ->
                count(mail).map(sent -> sent <= MOST_PER_HOUR).call(within -> within ? queue.add(mail) : Async.done()));
    }

    private Uni<Integer> count(OutgoingMail mail) {
        return database.one(
                Sql.of("""
                        insert into platform.mail_quota as past values (?, ?, 1, now())
                        on conflict (recipient, kind) do update set
                            sent = case when past.first_on < ? then 1 else past.sent + 1 end,
                            first_on = case when past.first_on < ? then now() else past.first_on end
                        returning sent""", mail.recipient(), mail.kind(), MailQueue.HOUR_AGO, MailQueue.HOUR_AGO),
                row -> row.getInteger(0));
    }
}
