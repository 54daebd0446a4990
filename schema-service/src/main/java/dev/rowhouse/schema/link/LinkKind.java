package dev.rowhouse.schema.link;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Selection;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.kind.CatalogKind;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.DraftCopy;
import dev.rowhouse.schema.row.TableCopyScript;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;

/** What joins the two ends of a link. Each end is a field, and its pairs travel with the rows. */
@Singleton
@Priority(90)
record LinkKind(Database database, Permissions permissions, RelatedFields relatedFields, LinkFieldType type)
        implements CatalogKind {
    /** Each table that the copy links to gains a related field, as for the original, if the caller may add one there. */
    @Override
    public Uni<?> finishTableCopy(DraftCopy draft, Scope copy) {
        Sql links = Sql.of("""
                select m.copy, f.related_field_id from ? m join catalog.field f on f.id = m.original
                where f.related_field_id is not null and f.linked_table_id <> f.table_id order by 1""", draft.ids(IdKind.FIELD));
        return permissions
                .narrow(draft.caller(), Operation.CREATE_FIELD, copy.workspaceId())
                .chain(buildable -> database.list(
                                links, row -> new Outward(new FieldId(row.getLong(0)), new FieldId(row.getLong(1))))
                        .chain(all -> Async.forEach(all, link -> connect(draft, copy, link, buildable))));
    }

    @Override
    public void planImport(DatabaseImport into) {
        new LinkImporter(into, type).plan();
    }

    @Override
    public Uni<?> startImport(DatabaseImport into) {
        return new LinkImporter(into, type).connect();
    }

    @Override
    public Uni<?> finishImport(DatabaseImport into) {
        return new LinkImporter(into, type).finish();
    }

    private Uni<?> connect(DraftCopy draft, Scope copy, Outward link, Selection buildable) {
        return StoredField.live(link.copy()).call(field -> {
            if (!buildable.contains(copy.ofTable(new TableId(requireNonNull(field.linkedTableId))))) {
                field.set(LinkFieldType.HAS_RELATED_FIELD, false);
                return Async.done();
            }
            return relatedFields
                    .update(draft.caller(), copy, field)
                    .chain(field::related)
                    .map(related -> related.get(0))
                    .call(related -> StoredField.live(link.originalRelated())
                            .chain(original -> makeCopyOf(original, related, draft)));
        });
    }

    /** It is noted among the draft's ids, for the kinds that follow. A one-to-one link stays one. */
    private Uni<?> makeCopyOf(StoredField original, StoredField related, DraftCopy draft) {
        Uni<?> noted = database.execute(Sql.of(
                "insert into catalog.copied_id values (?, ?, ?, ?, ?)",
                draft.id(),
                IdKind.FIELD.name(),
                original.id,
                related.id,
                original.tableId));
        if (original.get(LinkFieldType.MULTIPLE)) {
            return noted;
        }
        related.set(LinkFieldType.MULTIPLE, false);
        return noted.chain(() -> database.executeOnce(
                TableCopyScript.singleIndex(related.joinTable().orElseThrow())));
    }

    private record Outward(FieldId copy, FieldId originalRelated) {}
}
