package dev.rowhouse.schema.link;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.AccessCopy;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Selection;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.copy.IdKind;
import dev.rowhouse.schema.kind.DraftCopy;
import dev.rowhouse.schema.row.TableCopyScript;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Completes the links that lead from a duplicated table to others. Each of those gains a related field, as for the original. */
@Singleton
public final class LinkKind {
    private final Database database;
    private final RelatedFields relatedFields;

    LinkKind(Database database, RelatedFields relatedFields) {
        this.database = database;
        this.relatedFields = relatedFields;
    }

    /**
     * Gives the new related fields with their originals.
     *
     * @param buildable the tables that the caller may add fields to. A link to any other gets no related field.
     */
    public Uni<List<AccessCopy.Pair>> connect(Caller caller, DraftCopy draft, Scope copy, Selection buildable) {
        Sql links = Sql.of("""
                select m.copy, f.related_field_id from ? m join catalog.field f on f.id = m.original
                where f.related_field_id is not null and f.linked_table_id <> f.table_id order by 1""", draft.ids(IdKind.FIELD));
        List<AccessCopy.Pair> made = new ArrayList<>();
        return database.list(links, row -> new Outward(new FieldId(row.getLong(0)), new FieldId(row.getLong(1))))
                .chain(all -> Async.inTurn(
                        all, link -> connect(caller, copy, link, buildable).invoke(pair -> pair.ifPresent(made::add))))
                .replaceWith(made);
    }

    private Uni<Optional<AccessCopy.Pair>> connect(Caller caller, Scope copy, Outward link, Selection buildable) {
        return StoredField.live(link.copy()).chain(field -> {
            Scope target = copy.ofTable(new TableId(requireNonNull(field.linkedTableId)));
            if (!buildable.contains(target)) {
                field.set(LinkFieldType.HAS_RELATED_FIELD, false);
                return Async.item(Optional.empty());
            }
            return relatedFields
                    .update(caller, copy, field)
                    .chain(field::related)
                    .map(related -> related.get(0))
                    .call(related ->
                            StoredField.live(link.originalRelated()).chain(original -> limitLike(original, related)))
                    .map(related -> Optional.of(new AccessCopy.Pair(
                            target.ofField(link.originalRelated()), target.ofField(related.fieldId()))));
        });
    }

    /** A one-to-one link stays one. */
    private Uni<Void> limitLike(StoredField original, StoredField related) {
        if (original.get(LinkFieldType.MULTIPLE)) {
            return Async.done();
        }
        related.set(LinkFieldType.MULTIPLE, false);
        return database.executeOnce(
                TableCopyScript.singleIndex(related.joinTable().orElseThrow()));
    }

    private record Outward(FieldId copy, FieldId originalRelated) {}
}
