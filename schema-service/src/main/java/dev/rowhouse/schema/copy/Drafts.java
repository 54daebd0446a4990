package dev.rowhouse.schema.copy;

import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.Application;
import dev.rowhouse.schema.kind.CopyNames;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The life of a draft: a hidden database that one run of a job builds, and that is dropped unless that run ends it. */
@Singleton
public record Drafts(Database database, HiddenDatabases hidden) {
    /** Runs work that makes drafts. What earlier runs left is dropped first, and what this one leaves if it fails. */
    public Uni<Void> building(Job job, Supplier<Uni<?>> work) {
        return hidden.dropDraftsOf(job)
                .call(work)
                .onFailure()
                .call(() -> hidden.dropDraftsOf(job).onFailure().recoverWithNull());
    }

    /** @param belongsTo the database that it is purged with. One that has no original belongs to itself. */
    public Uni<Long> start(Job job, long workspaceId, @Nullable Long belongsTo) {
        Sql insert = Sql.of("""
                with draft as (
                    insert into catalog.application (id, workspace_id, name, position, state, created_on, belongs_to)
                    overriding system value
                    select id, ?, '', 0, 'HIDDEN', now(), coalesce(?::bigint, id) from nextval('catalog.application_id_seq') id
                    returning id)
                insert into catalog.unfinished_copy select id, ?, ? from draft returning id""", workspaceId, belongsTo, job.id(), job.attempt());
        return database.one(insert, row -> row.getLong(0));
    }

    /** Keeps the draft from being dropped for as long as the open transaction adds to it. */
    public Uni<Long> hold(long id, Supplier<RowhouseException> ifDropped) {
        return database.find(
                        Sql.of(
                                "select id from catalog.application where id = ? and state = 'HIDDEN' for no key update",
                                id),
                        row -> row.getLong(0))
                .map(found -> found.orElseThrow(ifDropped));
    }

    /** Makes it the last database of its workspace, under this name or a numbered one. */
    public Uni<Application> show(Scope draft, String name) {
        Sql names = Sql.of(
                "select name from catalog.application where workspace_id = ? and state = 'LIVE'", draft.workspaceId());
        return Application.nextPosition(database, draft.workspaceId())
                .chain(position -> database.list(names, row -> row.getString(0))
                        .chain(taken -> database.execute(
                                Sql.of("""
                                update catalog.application set name = ?, position = ?, state = 'LIVE', belongs_to = null, created_on = now()
                                where id = ?""", CopyNames.free(name, taken), position, draft.databaseId()))))
                .chain(() -> Application.<Application>findById(draft.databaseId()));
    }

    /** From now on it outlives its job. */
    public Uni<Void> end(long id) {
        return database.execute(Sql.of("delete from catalog.unfinished_copy where id = ?", id))
                .chain(() -> database.execute(Sql.of("delete from catalog.copied_id where application_id = ?", id)))
                .replaceWithVoid();
    }
}
