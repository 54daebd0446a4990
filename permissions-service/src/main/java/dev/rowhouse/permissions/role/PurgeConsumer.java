package dev.rowhouse.permissions.role;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventConsumer;
import dev.rowhouse.platform.trash.Purged;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Forgets the roles and row rules of what has been purged. A rule whose field alone is purged stays, and lets no row through. */
@Singleton
record PurgeConsumer(Database database) implements EventConsumer {
    /** A range, so that the index serves it both for a whole database, whose table id is 0, and for one table. */
    private static final Sql WITHIN = Sql.of("""
            held.workspace_id = purged.workspace_id and held.database_id = purged.database_id
            and held.table_id between purged.table_id and coalesce(nullif(purged.table_id, 0), 9223372036854775807)""");

    @Override
    public String name() {
        return "roles";
    }

    @Override
    public Uni<Void> apply(Sql events) {
        Sql purged = Sql.of(
                "select * from (?) purged where type in ('application', 'table', 'field')", Purged.among(events));
        return database.execute(Sql.of("""
                with purged as materialized (?),
                roles as (
                    delete from permissions.role_assignment held using purged
                    where ? and (type <> 'field' or held.field_id = purged.id)
                ), parts as (
                    delete from permissions.snapshot_part held using purged where ? and type <> 'field'
                )
                delete from permissions.row_rule held using purged where ? and type <> 'field'""", purged, WITHIN, WITHIN, WITHIN)).replaceWithVoid();
    }
}
