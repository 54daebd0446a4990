package dev.rowhouse.gateway.realtime.broadcast;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.node.NullNode;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.LoggedEvent;
import dev.rowhouse.platform.event.RowEvent;
import dev.rowhouse.platform.event.TableEvent;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Passes on changes to rows: to the pages that show them, and to those that show something worked out from them. */
@Singleton
record RowBroadcasts(Database database, Renderers renderers, SharedViewPages sharedViews) {
    private static final Sql COMPUTED = Sql.of("not labels_only");

    Uni<List<PendingSend>> toRows(TailedEvent event, ClientRegistry clients) {
        List<Long> tables = Stream.concat(Stream.of(event.place().tableId()), event.linkedTables().stream())
                .distinct()
                .toList();
        return PendingSend.forEach(tables, table -> {
            List<Subscription> pages = clients.showingRows(event, table);
            if (pages.isEmpty()) {
                return PendingSend.none();
            }
            return event.fits()
                    ? renderers
                            .toPages(Service.ROWS, event.logged(), pages)
                            .chain(sends -> sharedViews.unlessEnded(pages, sends))
                    : reload(pages, pages.get(0).scope());
        });
    }

    Uni<List<PendingSend>> toHistories(TailedEvent event, ClientRegistry clients) {
        Map<Topic, List<Subscription>> byRow =
                clients.awaiting(event, event.place().tableId(), Topic.OfRow.class).stream()
                        .filter(page -> edits(event, (Topic.OfRow) page.topic()))
                        .collect(groupingBy(Subscription::topic));
        // The history has the cells already.
        LoggedEvent bare = event.with(NullNode.instance, NullNode.instance).logged();
        return PendingSend.forEach(byRow.values(), pages -> renderers.toPages(Service.ACTIONS, bare, pages));
    }

    Uni<List<PendingSend>> toDependents(TailedEvent event, ClientRegistry clients) {
        if (event.dependentTables().stream()
                .allMatch(table -> clients.showingRows(event, table).isEmpty())) {
            return PendingSend.none();
        }
        Sql concerned = Sql.of(
                "select distinct table_id from catalog.table_dependencies where source_table_id = ? and ?",
                event.place().tableId(),
                readsWhatChanged(event));
        return database.list(concerned, row -> clients.showingRows(event, row.getLong(0)))
                .chain(tables -> PendingSend.forEach(
                        tables, pages -> pages.isEmpty() ? PendingSend.none() : reload(pages, event.place())));
    }

    /**
     * Has the pages of one table read their rows again.
     *
     * @param cause the table that changed
     */
    private Uni<List<PendingSend>> reload(List<Subscription> pages, Scope cause) {
        Scope table = pages.get(0).scope();
        LoggedEvent refresh = LoggedEvent.madeUp(
                TableEvent.Type.TABLE_UPDATED.key(),
                cause,
                new TableEvent(table.table(), table.databaseId(), "", true));
        Stream<PendingSend> ofViews =
                pages.stream().filter(page -> page.view() != null).map(SharedViewPages::reloadRows);
        return renderers
                .toPages(
                        Service.SCHEMA,
                        refresh,
                        pages.stream().filter(page -> page.view() == null).toList())
                .chain(ofTable -> sharedViews.unlessEnded(
                        pages, Stream.concat(ofTable.stream(), ofViews).toList()));
    }

    /** Of an event that is too large to read here, the history itself has to say. */
    private static boolean edits(TailedEvent event, Topic.OfRow row) {
        return !event.fits()
                || event.logged()
                        .details()
                        .path("cells")
                        .valueStream()
                        .anyMatch(cell -> cell.path("row_id").asLong() == row.rowId());
    }

    /** A condition on {@code catalog.table_dependencies}. */
    private static Sql readsWhatChanged(TailedEvent event) {
        LoggedEvent logged = event.logged();
        if (!event.fits()) {
            return Sql.TRUE;
        }
        if (logged.is(TableEvent.Type.TABLE_UPDATED)) {
            return logged.detailsAs(TableEvent.class).forceTableRefresh() ? Sql.TRUE : Sql.FALSE;
        }
        if (!event.goesTo(Channel.ROWS)) {
            return Sql.of(
                    "?::bigint = any(field_ids)",
                    logged.details().required("field_id").asLong());
        }
        RowEvent rows = logged.detailsAs(RowEvent.class);
        if (logged.is(RowEvent.Type.ROWS_UPDATED) && !rows.storageByField().isEmpty()) {
            // A computed field may read a link from its other end.
            Sql throughLink = event.linkedTables().isEmpty() ? Sql.FALSE : COMPUTED;
            return Sql.of(
                    "(reads_stamps or field_ids && ? or ?)",
                    Sql.ids(rows.storageByField().keySet()),
                    throughLink);
        }
        // Rows that return from the trash count as created too, but have their place already.
        return logged.is(RowEvent.Type.ROWS_CREATED) && rows.beforeRowId() != null ? COMPUTED : Sql.TRUE;
    }
}
