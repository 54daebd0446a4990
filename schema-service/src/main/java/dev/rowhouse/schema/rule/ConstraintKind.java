package dev.rowhouse.schema.rule;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.rule.UniqueTogether;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.catalog.StoredConstraint;
import dev.rowhouse.schema.kind.CatalogKind;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.DraftCopy;
import dev.rowhouse.schema.kind.IdMap;
import dev.rowhouse.schema.kind.PurgeSet;
import dev.rowhouse.schema.kind.TableCopy;
import dev.rowhouse.schema.kind.TableExport;
import dev.rowhouse.schema.kind.TableImport;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** Fields that are unique together. Their indexes are made with the rows. */
@Singleton
@Priority(60)
record ConstraintKind(Database database) implements CatalogKind {
    private static final IdKind ID = new IdKind("CONSTRAINT", "catalog.table_constraint_id_seq");
    private static final String CATALOG_TABLE = "table_constraint";
    private static final String KEY = "constraints";

    @Override
    public List<String> catalogTables() {
        return List.of(CATALOG_TABLE);
    }

    @Override
    public List<Sql> startCopy(DraftCopy draft) {
        Sql whole = Sql.of("""
                select c.id, c.table_id from ? m join catalog.table_constraint c on c.table_id = m.original
                where not exists (select from unnest(c.field_ids) field_id where ? is null)""", draft.ids(IdKind.TABLE), draft.copyOf(IdKind.FIELD, "field_id"));
        Sql fields = Sql.of(
                "'field_ids', array(select ? from unnest(o.field_ids) with ordinality item (id, place) order by place)",
                draft.copyOf(IdKind.FIELD, "item.id"));
        return List.of(draft.allocate(ID, whole), draft.copyRowsOfTables(ID, CATALOG_TABLE, fields));
    }

    @Override
    public Uni<?> copyTables(DraftCopy draft, IdMap ids, List<TableCopy> tables) {
        Map<Long, TableCopy> byId = TableCopy.byId(tables);
        return StoredConstraint.<StoredConstraint>list("tableId in ?1", byId.keySet())
                .invoke(all -> all.forEach(one ->
                        requireNonNull(byId.get(one.tableId)).constraints().add(one.definition())));
    }

    @Override
    public Uni<?> exportTable(TableExport table) {
        return StoredConstraint.of(table.scope().table())
                .map(all -> all.stream()
                        .filter(one -> table.fields().containsAll(one.fieldIds()))
                        .toList())
                .invoke(kept -> table.json().set(KEY, Json.tree(kept)));
    }

    @Override
    public List<String> tableKeys() {
        return List.of(KEY);
    }

    @Override
    public Uni<?> importTables(DatabaseImport into, List<TableImport> tables) {
        return Async.forEach(
                tables, table -> table.read(KEY).chain(all -> Async.forEach(all, given -> add(table, given))));
    }

    @Override
    public Uni<?> purge(PurgeSet purged) {
        return database.execute(Sql.of(
                "delete from catalog.table_constraint where table_id = any(?) or table_id = any(?) and field_ids && ?",
                purged.tableIds(),
                purged.tablesOfFields(),
                purged.fieldIds()));
    }

    private Uni<?> add(TableImport table, JsonNode given) {
        List<FieldId> members = given.path("field_ids")
                .valueStream()
                .flatMap(id -> table.field(id.asLong(-1)).stream())
                .filter(UniqueTogether::canInclude)
                .map(Field::id)
                .distinct()
                .limit(Limits.FIELDS_PER_CONSTRAINT)
                .toList();
        if (members.isEmpty()
                || members.size() < given.path("field_ids").size()
                || table.constraints().size() == Limits.CONSTRAINTS_PER_TABLE) {
            table.warnings()
                    .add(
                            "A constraint was left out, because it names fields that cannot be unique together, or passes a limit.");
            return Async.done();
        }
        Sql insert = Sql.of(
                "insert into catalog.table_constraint (table_id, field_ids) values (?, ?) returning id",
                table.id().value(),
                Sql.ids(members.stream().map(FieldId::value).toList()));
        return database.one(insert, row -> new UniqueTogether(row.getLong(0), members))
                .invoke(table.constraints()::add);
    }
}
