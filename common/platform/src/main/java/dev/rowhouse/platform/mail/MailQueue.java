package dev.rowhouse.platform.mail;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.queue.Backoff;
import dev.rowhouse.platform.queue.QueueRunner;
import dev.rowhouse.platform.queue.TaskQueue;
import io.quarkus.arc.All;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Hands this service's mail to the SMTP server, at least once. */
@Singleton
@Startup
final class MailQueue extends TaskQueue<MailQueue.StoredMail> {
    static final Sql HOUR_AGO = Sql.of("now() - interval '1 hour'");
    private static final Duration PATIENCE = Duration.ofSeconds(45);

    private final Database database;
    private final Secrets secrets;
    private final ReactiveMailer mailer;
    private final List<MailListener> listeners;
    private final Optional<String> sender;

    /** @param service absent in the gateway, which stores nothing */
    MailQueue(
            Database database,
            QueueRunner runner,
            Secrets secrets,
            ReactiveMailer mailer,
            @All List<MailListener> listeners,
            @ConfigProperty(name = "rowhouse.service") Optional<String> service,
            @ConfigProperty(name = "rowhouse.smtp-host") Optional<String> host,
            @ConfigProperty(name = "rowhouse.smtp-from") Optional<String> from) {
        super(database, runner, "mail from " + service.orElse(""), StoredMail.class);
        this.database = database;
        this.secrets = secrets;
        this.mailer = mailer;
        this.listeners = listeners;
        this.sender = host.filter(set -> service.isPresent())
                .map(set -> from.orElseThrow(() -> new IllegalArgumentException(
                        "ROWHOUSE_SMTP_HOST needs ROWHOUSE_SMTP_FROM, the sender's address.")));
    }

    /** The text may hold a link that signs someone in, so it is encrypted. */
    record StoredMail(
            String kind,
            String recipient,
            String subject,
            String encryptedText,
            @Nullable Long aboutId) {}

    Uni<Void> add(OutgoingMail mail) {
        return enqueue(new StoredMail(
                mail.kind(), mail.recipient(), mail.subject(), secrets.encrypt(mail.text()), mail.aboutId()));
    }

    @Override
    public boolean enabled() {
        return sender.isPresent();
    }

    /** As many as the mailer opens connections. */
    @Override
    public int atOnce() {
        return 10;
    }

    @Override
    public int atOncePerTenant() {
        return 5;
    }

    /** The last attempt comes after about eight hours. */
    @Override
    protected Backoff backoff() {
        return new Backoff(Duration.ofMinutes(1), Duration.ofHours(8));
    }

    @Override
    protected int mostAttempts() {
        return 10;
    }

    @Override
    public Uni<?> prune() {
        return database.execute(Sql.of("delete from platform.mail_quota where first_on < ?", HOUR_AGO));
    }

    @Override
    protected Uni<?> run(Task<StoredMail> task) {
        StoredMail mail = task.payload();
        return Async.uni(() -> Async.future(() -> send(mail)))
                .onFailure()
                .call(() -> tellListeners(mail, false))
                .chain(() ->
                        database.transaction(() -> tellListeners(mail, true).chain(() -> finish(task))));
    }

    private Uni<Void> send(StoredMail stored) {
        Mail mail = Mail.withText(stored.recipient(), stored.subject(), secrets.decrypt(stored.encryptedText()));
        return mailer.send(mail.setFrom(sender.orElseThrow()))
                .ifNoItem()
                .after(PATIENCE)
                .fail();
    }

    private Uni<Void> tellListeners(StoredMail mail, boolean sent) {
        Long aboutId = mail.aboutId();
        return Async.forEach(
                listeners,
                listener -> aboutId != null && listener.kind().equals(mail.kind())
                        ? listener.attempted(aboutId, sent)
                        : Async.done());
    }
}
