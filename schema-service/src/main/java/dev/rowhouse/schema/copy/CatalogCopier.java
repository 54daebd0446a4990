package dev.rowhouse.schema.copy;

import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.kind.CopySource;
import dev.rowhouse.schema.kind.DraftCopy;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Starts a draft: gives a new id to all that is live in the source, and copies its rows of the catalog. It takes the same
 * few statements for any number of tables. The ids inside JSON stay the originals' until {@link TableCopier} gets there.
 */
@Singleton
final class CatalogCopier {
    /** Postgres has no statistics on the ids that were just made, and must not be tempted to scan them for each row. */
    static final Sql BY_INDEX = Sql.of("set local enable_seqscan = off; set local statement_timeout = '2h'");

    private final Database database;
    private final Drafts drafts;

    CatalogCopier(Database database, Drafts drafts) {
        this.database = database;
        this.drafts = drafts;
    }

    Uni<DraftCopy> start(Job job, CopySource source) {
        return database.transaction(() -> database.executeOnce(
                        Sql.script(BY_INDEX, Sql.of("set local plan_cache_mode = force_custom_plan")))
                .chain(() -> lock(source))
                .chain(() -> drafts.start(job, source.scope().workspaceId(), source.belongsTo()))
                .map(id -> new DraftCopy(id, source))
                .call(draft -> Async.inTurn(allocateIds(draft), database::execute))
                .call(draft -> Async.inTurn(copyRows(draft), database::execute)));
    }

    /** Every change to the catalog takes this row's lock, so the statements that follow all see the same. */
    private Uni<Long> lock(CopySource source) {
        Scope scope = source.scope();
        Sql table = source.isTable()
                ? Sql.of("exists (select from catalog.user_table where id = ? and state = 'LIVE')", scope.tableId())
                : Sql.TRUE;
        Sql lock = Sql.of(
                "select id from catalog.application where id = ? and state in ('LIVE', 'HIDDEN') and ? for share",
                scope.databaseId(),
                table);
        return database.find(lock, row -> row.getLong(0)).map(found -> found.orElseThrow(source::missing));
    }

    private static List<Sql> allocateIds(DraftCopy draft) {
        Scope scope = draft.source().scope();
        Sql tables = draft.ids(IdKind.TABLE);
        Sql fields = Sql.of("? m join catalog.field f on f.id = m.original", draft.ids(IdKind.FIELD));
        return List.of(
                allocate(
                        draft,
                        IdKind.TABLE,
                        Sql.of(
                                "select id, id from catalog.user_table where application_id = ? and state = 'LIVE' and ?",
                                scope.databaseId(),
                                draft.source().isTable() ? Sql.of("id = ?", scope.tableId()) : Sql.TRUE)),
                allocate(draft, IdKind.FIELD, Sql.of("""
                        select f.id, f.table_id from ? m join catalog.field f on f.table_id = m.original
                        where f.state = 'LIVE' and not f.suspended""", tables)),
                allocate(
                        draft,
                        IdKind.SELECT_OPTION,
                        Sql.of(
                                "select (choice ->> 'id')::bigint, f.table_id from ?, jsonb_array_elements(f.options -> ?::text) choice",
                                fields,
                                Choices.OPTION.key())),
                allocate(
                        draft,
                        IdKind.JOIN_TABLE,
                        Sql.of(
                                "select f.join_table_id, min(f.table_id) from ? where f.join_table_id is not null group by 1",
                                fields)),
                allocate(draft, IdKind.CONSTRAINT, Sql.of("""
                        select c.id, c.table_id from ? m join catalog.table_constraint c on c.table_id = m.original
                        where not exists (select from unnest(c.field_ids) field_id where ? is null)""", tables, draft.copyOf(IdKind.FIELD, "field_id"))),
                allocate(
                        draft,
                        IdKind.VIEW,
                        Sql.of(
                                "select v.id, v.table_id from ? m join catalog.view v on v.table_id = m.original where v.state = 'LIVE'",
                                tables)),
                allocate(
                        draft,
                        IdKind.VIEW_PART,
                        Sql.of(
                                "select p.id, m.table_id from ? m join catalog.view_part p on p.view_id = m.original",
                                draft.ids(IdKind.VIEW))));
    }

    /** New ids are in the order of the old, because ids settle ties wherever things are listed. */
    private static Sql allocate(DraftCopy draft, IdKind kind, Sql idsAndTables) {
        return Sql.of("""
                insert into catalog.copied_id (application_id, kind, original, copy, table_id)
                select ?, ?, id, ?, table_id from (select * from (?) item (id, table_id) order by id) sorted""", draft.id(), kind.literal(), kind.nextId(), idsAndTables);
    }

    private static List<Sql> copyRows(DraftCopy draft) {
        Sql table = Sql.of("'table_id', ?", draft.copyOf(IdKind.TABLE, "o.table_id"));
        return List.of(
                copy(draft, IdKind.TABLE, "user_table", Sql.of("'application_id', ?::bigint", draft.id())),
                copy(
                        draft,
                        IdKind.FIELD,
                        "field",
                        Sql.of(
                                "?, 'linked_table_id', coalesce(?, o.linked_table_id), 'join_table_id', ?, 'related_field_id', ?",
                                table,
                                draft.copyOf(IdKind.TABLE, "o.linked_table_id"),
                                draft.copyOf(IdKind.JOIN_TABLE, "o.join_table_id"),
                                draft.copyOf(IdKind.FIELD, "o.related_field_id"))),
                copy(
                        draft,
                        IdKind.CONSTRAINT,
                        "table_constraint",
                        Sql.of(
                                "?, 'field_ids', array(select ? from unnest(o.field_ids) with ordinality item (id, place) order by place)",
                                table,
                                draft.copyOf(IdKind.FIELD, "item.id"))),
                // Whoever has the link to a shared view has not been given its copy.
                copy(draft, IdKind.VIEW, "view", Sql.of("""
                        ?, 'is_public', false, 'password_hash', null,
                        'slug', replace(gen_random_uuid()::text || gen_random_uuid(), '-', '')""", table)),
                copy(
                        draft,
                        IdKind.VIEW_PART,
                        "view_part",
                        Sql.of("'view_id', ?", draft.copyOf(IdKind.VIEW, "o.view_id"))));
    }

    /** Copies every column, so that one which is added to the catalog later cannot be forgotten here. */
    private static Sql copy(DraftCopy draft, IdKind kind, String catalogTable, Sql changedColumns) {
        Sql table = Sql.of("catalog." + catalogTable);
        return Sql.of("""
                insert into ? overriding system value
                select changed.* from ? m join ? o on o.id = m.original,
                    jsonb_populate_record(o, jsonb_build_object('id', m.copy, ?)) changed""", table, draft.ids(kind), table, changedColumns);
    }
}
