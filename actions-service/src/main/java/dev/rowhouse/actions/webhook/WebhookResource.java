package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Singleton
@Path("/api/database/webhooks")
@Tag(name = "Webhooks")
public final class WebhookResource {
    private final Webhooks webhooks;
    private final TestCalls testCalls;

    WebhookResource(Webhooks webhooks, TestCalls testCalls) {
        this.webhooks = webhooks;
        this.testCalls = testCalls;
    }

    @GET
    @Path("table/{tableId}")
    public Uni<List<WebhookJson>> listWebhooks(@RestPath long tableId) {
        return webhooks.list(Caller.current(), new TableId(tableId));
    }

    @POST
    @Path("table/{tableId}")
    public Uni<WebhookJson> createWebhook(@RestPath long tableId, WebhookRequest request) {
        request.problems("name", "url").throwIfAny();
        return webhooks.create(Caller.current(), new TableId(tableId), request);
    }

    @POST
    @Path("table/{tableId}/test-call")
    public Uni<TestCalls.Result> testWebhook(@RestPath long tableId, TestCalls.Request request) {
        request.problems().throwIfAny();
        return testCalls.call(Caller.current(), new TableId(tableId), request);
    }

    @GET
    @Path("{webhookId}")
    public Uni<WebhookJson> getWebhook(@RestPath long webhookId) {
        return webhooks.get(Caller.current(), webhookId);
    }

    @PATCH
    @Path("{webhookId}")
    public Uni<WebhookJson> updateWebhook(@RestPath long webhookId, WebhookRequest request) {
        request.problems().throwIfAny();
        return webhooks.update(Caller.current(), webhookId, request);
    }

    @DELETE
    @Path("{webhookId}")
    public Uni<Void> deleteWebhook(@RestPath long webhookId) {
        return webhooks.delete(Caller.current(), webhookId);
    }
}
