package dev.rowhouse.permissions.manager;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.AccessEpochs;
import dev.rowhouse.permissions.chain.Decision;
import dev.rowhouse.permissions.chain.PermissionManager;
import dev.rowhouse.permissions.chain.Question;
import dev.rowhouse.permissions.chain.Role;
import dev.rowhouse.permissions.chain.Ruling;
import dev.rowhouse.permissions.chain.Standing;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Need;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Selection;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;

/** A table that has an owner can be restructured by its owner, and by no other member. */
@Singleton
public final class OwnedTableManager implements PermissionManager {
    private final Database database;
    private final AccessEpochs epochs;

    OwnedTableManager(Database database, AccessEpochs epochs) {
        this.database = database;
        this.epochs = epochs;
    }

    /** The owned tables of a workspace, as one user sees them. */
    record Tables(List<Long> own, List<Long> others) {}

    record Entry(List<String> operations, List<Long> own, List<Long> others) {}

    /** Whatever changes a manager's answers raises the epoch, or cached grants would outlive the change. */
    public Uni<Void> give(Scope table, long userId) {
        Sql give = Sql.of("""
                insert into permissions.table_owner values (?, ?, ?)
                on conflict (table_id) do update set account_id = excluded.account_id""", table.tableId(), table.workspaceId(), userId);
        return database.transaction(() -> database.execute(give).chain(() -> epochs.raise(table.workspaceId())));
    }

    @Override
    public String name() {
        return "owned_table";
    }

    @Override
    public Uni<List<Decision>> decide(List<Question> questions) {
        return Async.mapEach(
                questions, question -> tables(question.standing()).map(tables -> decide(question, tables)));
    }

    @Override
    public Uni<List<Ruling>> narrow(Standing standing, List<Operation> operations) {
        return tables(standing)
                .map(tables -> operations.stream()
                        .map(operation -> restructures(operation) ? ruling(tables) : Ruling.PASS)
                        .toList());
    }

    @Override
    public Uni<JsonNode> describe(Standing standing) {
        List<String> operations = Operation.names(OwnedTableManager::restructures);
        return tables(standing).map(tables -> Json.tree(new Entry(operations, tables.own(), tables.others())));
    }

    private static boolean restructures(Operation operation) {
        return operation.need() == Need.BUILDING
                && operation.context().within(ObjectScope.TABLE)
                && operation != Operation.READ_ALL_ROWS;
    }

    private static Decision decide(Question question, Tables tables) {
        if (!restructures(question.operation())) {
            return Decision.PASS;
        }
        if (tables.others().contains(question.scope().tableId())) {
            return Decision.deny(ErrorCode.PERMISSION_DENIED, "Only the table's owner may change its structure.");
        }
        return tables.own().contains(question.scope().tableId()) ? Decision.ALLOW : Decision.PASS;
    }

    private static Ruling ruling(Tables tables) {
        Selection own = Selection.under(ObjectScope.TABLE, tables.own());
        return new Ruling(own.or(Selection.under(ObjectScope.TABLE, tables.others())), own);
    }

    /** Admins and strangers are left to the other managers. */
    private Uni<Tables> tables(Standing standing) {
        if (standing.role() != Role.MEMBER) {
            return Async.item(new Tables(List.of(), List.of()));
        }
        Sql owned = Sql.of(
                "select account_id = ?, table_id from permissions.table_owner where workspace_id = ?",
                standing.actor().userId(),
                standing.workspaceId());
        return database.collect(
                        owned,
                        Collectors.partitioningBy(
                                (Row row) -> row.getBoolean(0),
                                Collectors.mapping((Row row) -> row.getLong(1), Collectors.toList())))
                .map(byOwner -> new Tables(requireNonNull(byOwner.get(true)), requireNonNull(byOwner.get(false))));
    }
}
