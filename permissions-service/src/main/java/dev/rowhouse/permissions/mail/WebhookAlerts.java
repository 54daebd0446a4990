package dev.rowhouse.permissions.mail;

import static dev.rowhouse.platform.event.WebhookAlert.Type.WEBHOOK_ALERT;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventConsumer;
import dev.rowhouse.platform.event.WebhookAlert;
import dev.rowhouse.platform.mail.Outbox;
import dev.rowhouse.platform.mail.OutgoingMail;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Mails the owner of a webhook that keeps failing or has been switched off, or the admins if the owner has gone. */
@Singleton
record WebhookAlerts(Database database, Outbox outbox) implements EventConsumer {
    private static final String FAILING = """
            Its calls keep failing. Nothing is lost yet: its events wait, and are sent in order once the receiver answers.
            It is switched off if it fails for three days.""";

    @Override
    public String name() {
        return "webhook_alerts";
    }

    @Override
    public Uni<Void> apply(Sql events) {
        Sql alerts =
                Sql.of("select details::text from (?) event where type = ? order by id", events, WEBHOOK_ALERT.key());
        return outbox.enabled()
                ? database.list(alerts, row -> Json.read(row.getString(0), WebhookAlert.class))
                        .chain(all -> Async.forEach(all, this::mail))
                : Async.done();
    }

    private Uni<Void> mail(WebhookAlert alert) {
        Sql recipients = Sql.of("""
                select email, database_id from (
                    select account.email, place.database_id, account.id = ? as is_owner, member.role,
                        bool_or(account.id = ?) over () as has_owner
                    from catalog.object_scopes place
                    join permissions.member using (workspace_id)
                    join permissions.account on account.id = member.account_id and account.active
                    where place.kind = 'table' and place.id = ?) people
                where is_owner or (not has_owner and role = 'ADMIN')""", alert.ownerId(), alert.ownerId(), alert.tableId());
        return database.list(recipients, row -> compose(alert, row.getString(0), row.getLong(1)))
                .chain(mails -> Async.forEach(mails, outbox::post));
    }

    private static OutgoingMail compose(WebhookAlert alert, String recipient, long databaseId) {
        boolean off = alert.offReason() != null;
        String subject = "The webhook \"" + alert.name() + (off ? "\" has been switched off" : "\" is failing");
        String text = """
                %s.

                %s

                Its latest calls and their answers are here:
                %s/database/%d/table/%d/webhooks
                """.formatted(
                        subject,
                        off ? alert.offReason() + "\nChanges that are made while it is off are not sent." : FAILING,
                        alert.site(),
                        databaseId,
                        alert.tableId());
        return new OutgoingMail(off ? "WEBHOOK_OFF" : "WEBHOOK_FAILING", recipient, subject, text);
    }
}
