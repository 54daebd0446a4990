package dev.rowhouse.gateway.realtime.herald;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.gateway.realtime.client.Audience;
import dev.rowhouse.gateway.realtime.client.Message;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.log.Change;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import dev.rowhouse.gateway.realtime.client.Subscription.SharedView;

/**
 * All that a shared view's page gets but its rows. Each change opens the view afresh with the page's slug and token,
 * so a page learns only what a new visitor would, and ends when those no longer open it.
 */
@Singleton
final class SharedViewHerald implements Herald {
    private static final Set<String> OF_ROWS = ViewPart.eventTypesOf(ViewPart.FILTER, ViewPart.FILTER_GROUP);
    private static final Set<String> OF_LAYOUT = ViewPart.eventTypesOf(ViewPart.SORT, ViewPart.GROUP_BY);
    private static final Set<String> OF_VIEW = Set.of(ViewHerald.UPDATED, ViewHerald.DELETED, ViewHerald.FIELD_OPTIONS);
    private static final Set<String> OF_PARENT = Set.of("table_updated", "table_deleted", "application_deleted");

    private final Admissions admissions;

    SharedViewHerald(Admissions admissions) {
        this.admissions = admissions;
    }

    static Delivery reloadRows(Subscription page) {
        return Delivery.toPages(List.of(page), Message.of("force_view_rows_refresh").put("view_id", ((Topic.OfView) page.topic()).slug()));
    }

    @Override
    public Set<String> eventTypes() {
        return Stream.of(OF_ROWS, OF_LAYOUT, OF_VIEW, OF_PARENT, FieldHerald.TYPES).flatMap(Set::stream).collect(toSet());
    }

    @Override
    public Uni<List<Delivery>> announce(Change change, Audience audience) {
        List<Subscription> pages = change.tableId() == 0 ? audience.pagesIn(change.workspaceId()) : audience.pagesOf(change.tableId());
        Map<Topic, List<Subscription>> byLink = pages.stream().filter(page -> concerns(change, page)).collect(groupingBy(Subscription::topic));
        return Delivery.forEach(byLink.entrySet(), link -> admissions.open((Topic.OfView) link.getKey())
                .map(opened -> link.getValue().stream()
                        .map(page -> opened.map(now -> update(change, page, now.view(), audience))
                                .orElse(() -> audience.discard(page.client(), page.topic())))
                        .toList()));
    }

    private static boolean concerns(Change change, Subscription page) {
        SharedView view = page.view();
        return view != null && !page.since().includes(change) && (!change.details().has("view_id") || change.detail("view_id") == view.id());
    }

    private static Delivery update(Change change, Subscription page, SharedView now, Audience audience) {
        Optional<Delivery> news = page.awaits(change) ? news(change, page, now) : Optional.empty();
        return () -> {
            audience.renew(page.showing(now));
            news.ifPresent(Delivery::send);
        };
    }

    private static Optional<Delivery> news(Change change, Subscription page, SharedView now) {
        if (OF_ROWS.contains(change.type()) || change.details().path(StructureHerald.RELOAD).asBoolean()) {
            return Optional.of(reloadRows(page));
        }
        return message(change, requireNonNull(page.view()), now).map(json -> Delivery.toPages(List.of(page), json));
    }

    private static Optional<JsonNode> message(Change change, SharedView before, SharedView now) {
        if (FieldHerald.TYPES.contains(change.type())) {
            SharedView showing = change.type().equals(FieldHerald.DELETED) ? before : now;
            Optional<JsonNode> about = showing.field(FieldHerald.fieldId(change)).map(field -> FieldHerald.message(change, 0, field));
            // Changes that followed at once are in the picture already, and their own events will find nothing to tell.
            return about.or(() -> Optional.of(refresh(now)).filter(json -> !before.info().equals(now.info())));
        }
        boolean news = !OF_PARENT.contains(change.type()) || !before.info().equals(now.info());
        return Optional.of(refresh(now)).filter(json -> news);
    }

    private static JsonNode refresh(SharedView view) {
        return Message.of("force_view_refresh").<ObjectNode>set("view_id", view.info().at("/view/slug")).setAll((ObjectNode) view.info());
    }
}
