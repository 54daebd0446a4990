package dev.rowhouse.schema.sharing;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.event.LoggedEvent;
import dev.rowhouse.platform.event.Rendering;
import dev.rowhouse.platform.event.TableEvent;
import dev.rowhouse.platform.sharing.SharedViewUpdate;
import dev.rowhouse.schema.catalog.FieldEvent;
import dev.rowhouse.schema.description.FieldMessages;
import dev.rowhouse.schema.view.ViewEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;

/**
 * All that a shared view's page gets but its rows. Each event opens the view afresh with the page's slug and token, so
 * a page learns only what a new visitor would.
 */
@Singleton
@Path(SharedViewUpdate.PATH)
public final class SharedViewMessages {
    private final SharedViewReader reader;

    SharedViewMessages(SharedViewReader reader) {
        this.reader = reader;
    }

    @POST
    @Path("{slug}")
    public Uni<SharedViewUpdate> update(@RestPath String slug, byte[] body, HttpServerRequest request)
            throws IOException {
        SharedViewUpdate.Request page = Json.MAPPER.readValue(body, SharedViewUpdate.Request.class);
        LoggedEvent event = page.event();
        return reader.read(request, slug, PublicJson::ofView)
                // Read back from text, as the page's own was, so that the two can be compared.
                .map(info -> Json.read(Json.write(info), ObjectNode.class))
                .map(now ->
                        event == null ? new SharedViewUpdate(now, List.of()) : update(slug, event, page.shown(), now));
    }

    private static SharedViewUpdate update(String slug, LoggedEvent event, JsonNode before, ObjectNode now) {
        ObjectNode refresh =
                Rendering.message("force_view_refresh").put("view_id", slug).setAll(now);
        if (!before.at("/view/closed").equals(now.at("/view/closed"))) {
            return new SharedViewUpdate(now, List.of(refresh));
        }
        if (changesOnlyRows(event)) {
            return new SharedViewUpdate(before, List.of(SharedViewUpdate.reloadRows(slug)));
        }
        Optional<FieldEvent.Type> ofField = event.typeAmong(FieldEvent.Type.class);
        long field = ofField.isEmpty() ? 0 : event.detailsAs(FieldEvent.class).fieldId();
        // Later changes may be in the picture already. Their own events would find nothing left to tell.
        if (isAboutView(event)
                || !idsBut(field, before).equals(idsBut(field, now))
                || (ofField.isPresent()
                        && idsBut(0, now).stream()
                                .map(FieldId::new)
                                .anyMatch(event.detailsAs(FieldEvent.class)::bearsOn))) {
            return new SharedViewUpdate(now, List.of(refresh));
        }
        Optional<ObjectNode> message = ofField.flatMap(type -> (type == FieldEvent.Type.FIELD_DELETED ? before : now)
                        .path("fields")
                        .valueStream()
                        .filter(shown -> shown.path("id").asLong() == field)
                        .findFirst()
                        .map(shown -> FieldMessages.message(type, 0, field, shown)))
                // A hidden field can be the cover's.
                .or(() ->
                        Optional.of(refresh).filter(made -> !before.path("view").equals(now.path("view"))));
        return new SharedViewUpdate(now, message.stream().toList());
    }

    private static boolean changesOnlyRows(LoggedEvent event) {
        return event.is(TableEvent.Type.TABLE_UPDATED)
                ? event.detailsAs(TableEvent.class).forceTableRefresh()
                : event.typeAmong(ViewEvent.PartType.class)
                        .filter(type -> type.kind().startsWith("view_filter"))
                        .isPresent();
    }

    private static boolean isAboutView(LoggedEvent event) {
        return event.typeAmong(ViewEvent.Type.class).isPresent()
                || event.typeAmong(ViewEvent.PartType.class).isPresent();
    }

    private static Set<Long> idsBut(long field, JsonNode info) {
        return info.path("fields")
                .valueStream()
                .map(shown -> shown.path("id").asLong())
                .filter(id -> id != field)
                .collect(toSet());
    }
}
