package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.transfer.ExportedWebhook;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** Webhooks on their way into an export and out of one. schema-service has checked the caller's rights to the tables. */
@Singleton
@Path("/internal/webhooks")
public final class WebhookTransferResource {
    private static final String IMPORTED = "It came with an import. Check its URL before you switch it on, because it"
            + " then sends all that you can see in this table. It has a new signing secret, and no headers.";

    private final Database database;
    private final Secrets secrets;
    private final Webhooks webhooks;

    WebhookTransferResource(Database database, Secrets secrets, Webhooks webhooks) {
        this.database = database;
        this.secrets = secrets;
        this.webhooks = webhooks;
    }

    @POST
    @Path("export")
    public Uni<List<ExportedWebhook>> exportWebhooks(List<Long> tableIds) {
        return database.snapshot(() -> Webhook.<Webhook>list("tableId in ?1 order by id", tableIds))
                .map(all -> all.stream().map(this::describe).toList());
    }

    /** It has no reader: whoever wrote the file chose the URL, so it gets the rights of whoever switches it on. */
    @POST
    @Path("import")
    public Uni<Void> importWebhook(ExportedWebhook given) {
        new WebhookRequest(
                        given.name(),
                        given.url(),
                        given.requestMethod(),
                        null,
                        null,
                        null,
                        null,
                        given.events(),
                        null,
                        null,
                        null)
                .problems("name", "url")
                .throwIfAny();
        TableId table = new TableId(given.tableId());
        Webhook webhook = Webhook.blank(table, secrets);
        webhook.name = given.name();
        webhook.url = given.url();
        webhook.requestMethod = given.requestMethod();
        webhook.useUserFieldNames = given.useUserFieldNames();
        webhook.includeAllEvents = given.includeAllEvents();
        webhook.chooseEvents(given.events(), given.watchedFieldIds());
        webhook.active = false;
        webhook.offReason = IMPORTED;
        return database.transaction(() -> webhooks.checkRoomIn(table).chain(() -> webhook.persist()))
                .replaceWithVoid();
    }

    private ExportedWebhook describe(Webhook webhook) {
        String url = webhook.url.replaceFirst("^([^/]*//)[^/?#]*@", "$1");
        return new ExportedWebhook(
                webhook.tableId,
                webhook.name,
                url,
                webhook.requestMethod,
                webhook.useUserFieldNames,
                webhook.includeAllEvents,
                List.of(webhook.events),
                List.of(webhook.watchedFieldIds),
                List.copyOf(WebhookTarget.of(webhook, secrets).headers().keySet()),
                !url.equals(webhook.url));
    }
}
