package dev.rowhouse.gateway.realtime.broadcast;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.OutgoingMessage;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.client.Subscription.SharedView;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.herald.FieldHerald;
import dev.rowhouse.gateway.realtime.herald.Herald;
import dev.rowhouse.gateway.realtime.herald.StructureHerald;
import dev.rowhouse.gateway.realtime.herald.ViewHerald;
import dev.rowhouse.gateway.realtime.herald.ViewPart;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that a shared view's page gets but its rows. Each change opens the view afresh with the page's slug and token,
 * so a page learns only what a new visitor would, and ends when those no longer open it.
 */
@Singleton
public final class SharedViewPages implements Herald {
    private static final Set<String> OF_ROWS = ViewPart.eventTypesOf(ViewPart.FILTER, ViewPart.FILTER_GROUP);
    private static final Set<String> OF_LAYOUT =
            ViewPart.eventTypesOf(ViewPart.SORT, ViewPart.GROUP_BY, ViewPart.DECORATION);
    private static final Set<String> OF_VIEW = Set.of(ViewHerald.UPDATED, ViewHerald.DELETED, ViewHerald.FIELD_OPTIONS);
    private static final Set<String> OF_PARENT = Set.of("table_updated", "table_deleted", "application_deleted");

    private final PageAccess admissions;

    SharedViewPages(PageAccess admissions) {
        this.admissions = admissions;
    }

    public static PendingSend reloadRows(Subscription page) {
        return PendingSend.toPages(
                List.of(page),
                OutgoingMessage.of("force_view_rows_refresh").put("view_id", ((Topic.OfView) page.topic()).slug()));
    }

    @Override
    public Set<String> eventTypes() {
        return Stream.of(OF_ROWS, OF_LAYOUT, OF_VIEW, OF_PARENT, FieldHerald.TYPES)
                .flatMap(Set::stream)
                .collect(toSet());
    }

    @Override
    public Uni<List<PendingSend>> announce(TailedEvent change, ClientRegistry audience) {
        List<Subscription> pages =
                change.tableId() == 0 ? audience.pagesIn(change.workspaceId()) : audience.pagesOf(change.tableId());
        Map<Topic, List<Subscription>> byLink =
                pages.stream().filter(page -> concerns(change, page)).collect(groupingBy(Subscription::topic));
        return PendingSend.forEach(
                byLink.entrySet(),
                link -> admissions
                        .open((Topic.OfView) link.getKey())
                        .map(opened -> link.getValue().stream()
                                .map(page -> opened.map(now -> update(change, page, now.view(), audience))
                                        .orElse(() -> audience.discard(page.client(), page.topic())))
                                .toList()));
    }

    private static boolean concerns(TailedEvent change, Subscription page) {
        SharedView view = page.view();
        return view != null
                && !page.since().includes(change)
                && (!change.details().has("view_id") || change.detail("view_id") == view.id());
    }

    private static PendingSend update(TailedEvent change, Subscription page, SharedView now, ClientRegistry audience) {
        boolean opensOrCloses = isClosed(requireNonNull(page.view())) != isClosed(now);
        if (!opensOrCloses
                && (OF_ROWS.contains(change.type())
                        || change.details().path(StructureHerald.RELOAD).asBoolean())) {
            return page.awaits(change) ? reloadRows(page) : () -> {};
        }
        Optional<JsonNode> news = (opensOrCloses
                        ? Optional.of(refresh(now))
                        : message(change, requireNonNull(page.view()), now))
                .filter(json -> page.awaits(change));
        return () -> {
            audience.renew(page.showing(now));
            news.ifPresent(json -> PendingSend.toPages(List.of(page), json).send());
        };
    }

    private static Optional<JsonNode> message(TailedEvent change, SharedView before, SharedView now) {
        if (OF_VIEW.contains(change.type()) || OF_LAYOUT.contains(change.type())) {
            return Optional.of(refresh(now));
        }
        long field = FieldHerald.fieldId(change);
        // Later changes may be in the picture already. Their own events would find nothing left to tell.
        if (!idsBut(field, before).equals(idsBut(field, now))
                || FieldHerald.relatedIds(change).stream()
                        .anyMatch(id -> now.field(id).isPresent())) {
            return Optional.of(refresh(now));
        }
        SharedView showing = change.type().equals(FieldHerald.DELETED) ? before : now;
        // A hidden field can be the cover's.
        boolean viewChanged = !before.info().path("view").equals(now.info().path("view"));
        return showing.field(field)
                .<JsonNode>map(shown -> FieldHerald.message(change, 0, shown))
                .or(() -> viewChanged ? Optional.of(refresh(now)) : Optional.empty());
    }

    private static boolean isClosed(SharedView view) {
        return view.info().at("/view/closed").asBoolean();
    }

    private static Set<Long> idsBut(long field, SharedView view) {
        return view.info()
                .path("fields")
                .valueStream()
                .map(shown -> shown.path("id").asLong())
                .filter(id -> id != field)
                .collect(toSet());
    }

    private static JsonNode refresh(SharedView view) {
        return OutgoingMessage.of("force_view_refresh")
                .<ObjectNode>set("view_id", view.info().at("/view/slug"))
                .setAll((ObjectNode) view.info());
    }
}
