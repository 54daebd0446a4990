package dev.rowhouse.permissions.mail;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.invitation.MailState;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Hands the outbox's mail to the SMTP server, at least once, and tries again after longer and longer pauses. */
@Singleton
@Startup
final class Courier {
    private static final Logger LOG = Logger.getLogger(Courier.class);

    /** The pauses double from a minute, so the last attempt comes after about eight hours. */
    private static final int MOST_ATTEMPTS = 10;

    /** Less than the first pause, so that no other replica takes a mail that is still being sent. */
    private static final Duration PATIENCE = Duration.ofSeconds(45);

    private final Database database;
    private final Tenants tenants;
    private final Secrets secrets;
    private final ReactiveMailer mailer;
    private final Optional<String> sender;

    Courier(
            Database database,
            Tenants tenants,
            Secrets secrets,
            ReactiveMailer mailer,
            @ConfigProperty(name = "rowhouse.smtp-host") Optional<String> host,
            @ConfigProperty(name = "rowhouse.smtp-from") Optional<String> from) {
        this.database = database;
        this.tenants = tenants;
        this.secrets = secrets;
        this.mailer = mailer;
        this.sender = host.map(set -> from.orElseThrow(() ->
                new IllegalArgumentException("ROWHOUSE_SMTP_HOST needs ROWHOUSE_SMTP_FROM, the sender's address.")));
    }

    boolean enabled() {
        return sender.isPresent();
    }

    /** Starts on the present tenant's mail, and does not wait for it. */
    void setOff() {
        String tenant = Tenant.current().id();
        Async.future(() -> tenants.runQuietly(tenant, "Sending mail", this::deliverDue));
    }

    @Scheduled(every = "60s", delayed = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> retry() {
        return enabled() ? tenants.forEach("Sending mail", this::deliverDue) : Async.done();
    }

    private Uni<Void> deliverDue() {
        return claim().call(due -> due.map(this::deliver).orElseGet(Async::done))
                .repeat()
                .whilst(Optional::isPresent)
                .onItem()
                .ignoreAsUni();
    }

    /** Putting off the next attempt before this one is made also covers a crash in the middle of it. */
    private Uni<Optional<Due>> claim() {
        return database.find(
                Sql.of("""
                        update permissions.outgoing_mail
                        set attempts = attempts + 1, due_on = now() + interval '1 minute' * 2 ^ attempts
                        where id = (
                            select id from permissions.outgoing_mail where due_on <= now()
                            order by id limit 1 for update skip locked)
                        returning id, recipient, subject, encrypted_text, attempts, invitation_id"""),
                row -> new Due(
                        row.getLong(0),
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getInteger(4),
                        row.getLong(5)));
    }

    private Uni<Void> deliver(Due due) {
        return Async.uni(() -> Async.future(() -> send(due)))
                .replaceWith(MailState.SENT)
                .onFailure()
                .recoverWithItem(failure -> failed(due, failure))
                .call(state -> tellInvitation(due, state))
                .call(state -> state == MailState.SENT || due.isLast()
                        ? database.execute(Sql.of("delete from permissions.outgoing_mail where id = ?", due.id()))
                        : Async.done())
                .replaceWithVoid();
    }

    private Uni<Void> send(Due due) {
        Mail mail = Mail.withText(due.recipient(), due.subject(), secrets.decrypt(due.encryptedText()));
        return mailer.send(mail.setFrom(sender.orElseThrow()))
                .ifNoItem()
                .after(PATIENCE)
                .fail();
    }

    private Uni<?> tellInvitation(Due due, MailState state) {
        return due.invitationId() == null
                ? Async.done()
                : database.execute(Sql.of(
                        "update permissions.invitation set mail_state = ? where id = ?",
                        state.name(),
                        due.invitationId()));
    }

    private static MailState failed(Due due, Throwable failure) {
        LOG.warnf(
                "Mail %d was not sent, and %s: %s",
                due.id(), due.isLast() ? "is dropped" : "will be tried again", failure);
        return MailState.FAILED;
    }

    private record Due(
            long id,
            String recipient,
            String subject,
            String encryptedText,
            int attempt,
            @Nullable Long invitationId) {
        boolean isLast() {
            return attempt >= MOST_ATTEMPTS;
        }
    }
}
