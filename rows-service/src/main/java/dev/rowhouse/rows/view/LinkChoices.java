package dev.rowhouse.rows.view;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.filter.ViewerZone;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowShape;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Which rows of a linked table a shared form offers: those of the link's selection view, or all if it has none. */
@Singleton
public record LinkChoices(TableAccess tables, FilterTypes filters, Database database) {
    public static boolean areLimited(Field field) {
        return field.link().isPresent()
                && field.get(LinkFieldType.SELECTION_VIEW).isPresent();
    }

    /**
     * SQL for the linked table's row {@code r}. A view that is broken or in the trash offers nothing, rather than what it kept out.
     *
     * @param target opened through the link's selection view
     */
    Sql offered(Field link, OpenTable target, ViewerZone zone) {
        return target.view()
                .map(view -> Sql.allOf(List.of(
                        view.isOpen(target.model()::field),
                        filters.condition(view.filters(), target.model(), RowShape.ALIAS, zone))))
                .orElse(areLimited(link) ? Sql.FALSE : Sql.TRUE);
    }

    /** Refuses a row that is not offered in the same words as one that does not exist. */
    public Uni<Void> check(Caller caller, Field link, Set<Long> ids, ViewerZone zone) {
        return tables.optimistically(
                caller,
                Operation.LOOK_UP_LINKED_ROWS,
                link.link().orElseThrow().target(),
                link.get(LinkFieldType.SELECTION_VIEW),
                target -> {
                    Sql count = Sql.of(
                            "select count(*) from ? r where r.id = any(?) and ? and (?) and ?",
                            target.name(),
                            Sql.ids(ids),
                            target.model().has(RowShape.ALIAS),
                            offered(link, target, zone),
                            target.guard());
                    return database.one(count, row -> row.getLong(0))
                            .chain(found -> found == ids.size()
                                    ? Async.done()
                                    : Async.failure(Problems.at(
                                            link.id().key(),
                                            new InvalidValueException(
                                                    "does_not_exist", "The form does not offer this row."))));
                });
    }
}
