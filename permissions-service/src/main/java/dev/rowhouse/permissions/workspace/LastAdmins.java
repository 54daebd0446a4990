package dev.rowhouse.permissions.workspace;

import static java.util.stream.Collectors.joining;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Keeps the deactivation of an account from leaving other people in a workspace that nobody manages. */
@Singleton
public record LastAdmins(Database database) {
    private static final int MOST_NAMED = 5;

    /** Locks the account's workspaces first, so that their other admins cannot leave meanwhile. */
    public Uni<Void> requireNoneLeftWithout(long accountId) {
        Sql lock = Sql.of("""
                select from permissions.workspace
                where id in (select workspace_id from permissions.member where account_id = ?)
                order by id for no key update""", accountId);
        Sql stranded = Sql.of("""
                select workspace.name from permissions.workspace
                join permissions.member own on own.workspace_id = workspace.id
                join permissions.member other on other.workspace_id = workspace.id and other.id <> own.id
                join permissions.account on account.id = other.account_id and account.active
                where own.account_id = ? and own.role = 'ADMIN' and workspace.state = 'LIVE'
                group by workspace.id having bool_and(other.role <> 'ADMIN') order by workspace.id""", accountId);
        return database.execute(lock)
                .chain(() -> database.list(stranded, row -> row.getString(0)))
                .chain(names -> names.isEmpty() ? Async.done() : Async.failure(refusal(names)));
    }

    private static RowhouseException refusal(List<String> names) {
        String named =
                names.stream().limit(MOST_NAMED).map(name -> '"' + name + '"').collect(joining(", "));
        return ErrorCode.ERROR_GROUP_USER_IS_LAST_ADMIN.because("This account is the last admin of " + named
                + (names.size() > MOST_NAMED ? " and more" : "")
                + ". Someone else must become an admin there first. To shut it out now, reset its password.");
    }
}
