package dev.rowhouse.schema.catalog;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.ReaderGroups;
import dev.rowhouse.platform.event.RenderRequest;
import dev.rowhouse.platform.event.Rendering;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.web.Errors;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** What the renderers of events about the catalog share. */
@Singleton
public record CatalogReaders(ReaderGroups groups, Database database) {
    /** Makes a message, or none, for each group of the readers who may follow the request's workspace or table. */
    public Uni<List<Rendering>> render(
            RenderRequest request, Function<Catalog.Place, Uni<Optional<ObjectNode>>> message) {
        Scope scope = request.scope();
        Operation ofTable = request.forSockets() ? Operation.LISTEN_TO_TABLE : Operation.READ_WEBHOOK;
        return groups.render(
                request,
                scope.tableId() == 0 ? Operation.LIST_DATABASES : ofTable,
                (reader, grant) -> message.apply(new Catalog.Place(scope, grant.workspaceName(), grant.visibility()))
                        .map(made -> made.stream().toList()));
    }

    /** Reads something as it is now. Empty if it has gone since the event. */
    public <T> Uni<Optional<T>> present(Supplier<Uni<T>> read) {
        return database.snapshot(read)
                .map(Optional::of)
                .onFailure(Errors::isNotFound)
                .recoverWithItem(Optional.empty());
    }
}
