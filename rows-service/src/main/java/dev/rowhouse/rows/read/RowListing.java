package dev.rowhouse.rows.read;

import dev.rowhouse.model.order.Ordering;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.platform.web.Paging;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowShape;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import jakarta.inject.Singleton;

/** Answers a request for a table's rows with a page: by number, or by key if the request has a {@code cursor}. */
@Singleton
final class RowListing {
    private final RowQueries queries;
    private final RowPages pages;
    private final Cursors cursors;

    RowListing(RowQueries queries, RowPages pages, Cursors cursors) {
        this.queries = queries;
        this.pages = pages;
        this.cursors = cursors;
    }

    Uni<byte[]> page(OpenTable table, RowShape shape, FieldNaming naming, MultiMap parameters, Paging paging) {
        RowQuery query = queries.parseWithView(parameters, table, naming);
        String cursor = parameters.get("cursor");
        if (cursor == null) {
            return pages.page(table, query, shape, paging.size(), paging.offset())
                    .map(found -> found.rows().asPage(paging, found.count()));
        }
        Ordering ordering = query.ordering();
        return pages.after(table, query, shape, cursors.read(cursor, ordering), paging.size())
                .map(slice -> slice.rows()
                        .asCursorPage(
                                paging,
                                slice.count(),
                                slice.next().map(position -> cursors.write(ordering, position, slice.count()))));
    }
}
