package dev.rowhouse.permissions.mail;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.mail.OutgoingMail;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/**
 * Takes mail in the transaction of the change that causes it, so a mail is neither lost nor sent for a change that was
 * rolled back. No request waits for the SMTP server.
 */
@Singleton
public final class Outbox {
    public static final int MOST_PER_HOUR = 10;

    private static final Sql HOUR_AGO = Sql.of("now() - interval '1 hour'");

    private final Database database;
    private final Tenants tenants;
    private final Secrets secrets;
    private final Courier courier;

    Outbox(Database database, Tenants tenants, Secrets secrets, Courier courier) {
        this.database = database;
        this.tenants = tenants;
        this.secrets = secrets;
        this.courier = courier;
    }

    /** Whether an SMTP server is set. Without one, nothing may be posted. */
    public boolean enabled() {
        return courier.enabled();
    }

    /** Gives false, and posts nothing, if the address has had its hour's share of this kind. */
    public Uni<Boolean> post(OutgoingMail letter) {
        return database.transaction(() ->
                count(letter).map(sent -> sent <= MOST_PER_HOUR).call(within -> within ? store(letter) : Async.done()));
    }

    @Scheduled(every = "1h", delayed = "10m")
    Uni<Void> forgetOldCounts() {
        Sql old = Sql.of("delete from permissions.mail_quota where first_on < ?", HOUR_AGO);
        return enabled()
                ? tenants.forEach(
                        "Forgetting mail counts", () -> database.execute(old).replaceWithVoid())
                : Async.done();
    }

    private Uni<Integer> count(OutgoingMail letter) {
        return database.one(
                Sql.of("""
                        insert into permissions.mail_quota as past values (?, ?, 1, now())
                        on conflict (recipient, kind) do update set
                            sent = case when past.first_on < ? then 1 else past.sent + 1 end,
                            first_on = case when past.first_on < ? then now() else past.first_on end
                        returning sent""", letter.recipient(), letter.kind().name(), HOUR_AGO, HOUR_AGO), row -> row.getInteger(0));
    }

    private Uni<Integer> store(OutgoingMail letter) {
        return database.execute(Sql.of(
                        "insert into permissions.outgoing_mail (recipient, subject, encrypted_text, invitation_id)"
                                + " values (?, ?, ?, ?)",
                        letter.recipient(),
                        letter.subject(),
                        secrets.encrypt(letter.text()),
                        letter.invitationId()))
                .invoke(() -> database.afterCommit(courier::setOff));
    }
}
