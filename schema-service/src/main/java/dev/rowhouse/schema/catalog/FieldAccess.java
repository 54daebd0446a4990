package dev.rowhouse.schema.catalog;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.storage.Columns;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** The way in to all work on fields: checks the caller, takes the lock, and explains what was changed in Postgres by hand. */
@Singleton
public record FieldAccess(Catalog catalog, TableChanges changes) {
    /** Changes a live field. */
    public <T> Uni<T> change(
            Caller caller, Operation operation, FieldId id, BiFunction<Catalog.Place, StoredField, Uni<T>> work) {
        return catalog.field(caller, operation, id)
                .chain(place -> change(place, () -> StoredField.live(id).chain(field -> work.apply(place, field))));
    }

    /** Changes which fields a table has. */
    public <T> Uni<T> change(Caller caller, Operation operation, TableId id, Function<Catalog.Place, Uni<T>> work) {
        return catalog.table(caller, operation, id).chain(place -> change(place, () -> work.apply(place)));
    }

    public <T> Uni<T> change(Catalog.Place place, Supplier<Uni<T>> work) {
        requireEveryRow(place);
        return changes.change(place.scope(), table -> work.get()).onFailure().transform(Columns::explain);
    }

    /** Reads cells by the catalog, and changes nothing. */
    public <T> Uni<T> inspect(Catalog.Place place, Supplier<Uni<T>> work) {
        return changes.inspect(place.scope(), work).onFailure().transform(Columns::explain);
    }

    /** A change to a field reaches every row, and its errors name them. So a role on the field alone is not enough. */
    public static void requireEveryRow(Catalog.Place place) {
        if (place.visibility().rowRule(place.scope().table()).isPresent()) {
            throw ErrorCode.PERMISSION_DENIED.because(
                    "Only someone who sees every row of this table may change its fields.");
        }
    }
}
