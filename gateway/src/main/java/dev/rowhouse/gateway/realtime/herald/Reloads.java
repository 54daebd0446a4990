package dev.rowhouse.gateway.realtime.herald;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.gateway.realtime.broadcast.PageAccess;
import dev.rowhouse.gateway.realtime.broadcast.PendingSend;
import dev.rowhouse.gateway.realtime.broadcast.Renderers;
import dev.rowhouse.gateway.realtime.broadcast.SharedViewPages;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The messages that make a page read its rows again. */
@Singleton
public final class Reloads {
    private final Readers readers;
    private final PageAccess admissions;
    private final Renderers lookups;

    Reloads(Readers readers, PageAccess admissions, Renderers lookups) {
        this.readers = readers;
        this.admissions = admissions;
        this.lookups = lookups;
    }

    /** @param cause the table that changed. A member who does not see it is not told. */
    public Uni<List<PendingSend>> of(long table, List<Subscription> pages, Scope cause) {
        List<Subscription> ofViews =
                pages.stream().filter(page -> page.view() != null).toList();
        List<Subscription> ofTable =
                pages.stream().filter(page -> page.view() == null).toList();
        return readers.ofPages(ofTable)
                .map(groups -> groups.stream()
                        .filter(group -> group.visibility().sees(cause))
                        .toList())
                .chain(groups -> Group.tellEach(groups, group -> message(table, group), PendingSend::toPages))
                .chain(deliveries -> stillOpen(table, ofViews)
                        .map(open -> Stream.concat(
                                        deliveries.stream(), open.stream().map(SharedViewPages::reloadRows))
                                .toList()));
    }

    /** Asked after a message has been made, so that a link which has ended shows nothing of what came after. */
    public Uni<List<Subscription>> stillOpen(long table, List<Subscription> pages) {
        return pages.isEmpty()
                ? Async.item(pages)
                : admissions
                        .sealsOf(table)
                        .map(seals -> pages.stream()
                                .filter(page -> seals.contains(
                                        requireNonNull(page.view()).seal()))
                                .toList());
    }

    private Uni<Optional<JsonNode>> message(long table, Group<Subscription> group) {
        return lookups.get(group, Service.SCHEMA, "database/tables/" + table + "/")
                .map(found -> found.map(json -> StructureHerald.tableUpdated(json, true)));
    }
}
