package dev.rowhouse.permissions.chain;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Raise a workspace's epoch in the transaction of any change to access: that voids every cached grant for it. */
@Singleton
public final class AccessEpochs {
    private final Database database;

    AccessEpochs(Database database) {
        this.database = database;
    }

    public Uni<Integer> raise(long workspaceId) {
        return raiseWhere(Sql.of("id = ?", workspaceId));
    }

    public Uni<Integer> raiseForMember(long accountId) {
        return raiseWhere(
                Sql.of("id in (select workspace_id from permissions.member where account_id = ?)", accountId));
    }

    private Uni<Integer> raiseWhere(Sql condition) {
        // Following the clock, an epoch is not used twice even after a backup is restored.
        return database.execute(Sql.of("""
                update permissions.workspace
                set access_epoch = greatest(access_epoch + 1, (extract(epoch from clock_timestamp()) * 1e6)::bigint)
                where id in (select id from permissions.workspace where ? order by id for no key update)""", condition));
    }
}
