package dev.rowhouse.schema.access;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.AccessCopy;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.Repeat;
import dev.rowhouse.schema.copy.IdKind;
import dev.rowhouse.schema.kind.DraftCopy;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Gives a draft the roles and row rules of its source, so that a copy is never more open than its original. */
@Singleton
public final class AccessKind {
    private static final int PAGE = 2_000;

    private final Database database;
    private final Permissions permissions;

    AccessKind(Database database, Permissions permissions) {
        this.database = database;
        this.permissions = permissions;
    }

    /** @param snapshot whether the draft is to be a snapshot, whose access goes on following its original's */
    public Uni<Void> copyForDatabase(Caller caller, DraftCopy draft, boolean snapshot) {
        Function<List<AccessCopy.Pair>, Uni<?>> send =
                pairs -> permissions.copyAccess(caller, new AccessCopy(pairs, snapshot));
        return Async.done()
                .call(() ->
                        send.apply(List.of(new AccessCopy.Pair(draft.source().scope(), draft.scope()))))
                .chain(() -> copyContents(draft, draft.scope(), send));
    }

    /**
     * For a table that joins its original's database.
     *
     * @param relatedFields those that other tables gain for its links
     */
    public Uni<Void> copyForTable(Caller caller, DraftCopy draft, List<AccessCopy.Pair> relatedFields) {
        Function<List<AccessCopy.Pair>, Uni<?>> send =
                pairs -> permissions.copyAccess(caller, new AccessCopy(pairs, false));
        return copyContents(draft, draft.source().scope(), send).call(() -> send.apply(relatedFields));
    }

    private Uni<Void> copyContents(DraftCopy draft, Scope destination, Function<List<AccessCopy.Pair>, Uni<?>> send) {
        return Async.inTurn(List.of(IdKind.TABLE, IdKind.FIELD), kind -> {
            AtomicLong last = new AtomicLong();
            return Repeat.until(() -> page(draft, kind, last.get(), destination)
                    .call(send)
                    .invoke(pairs -> pairs.forEach(pair ->
                            last.set(pair.original().idAt(pair.original().level()))))
                    .map(pairs -> pairs.size() < PAGE));
        });
    }

    private Uni<List<AccessCopy.Pair>> page(DraftCopy draft, IdKind kind, long after, Scope destination) {
        Sql query = Sql.of(
                "select table_id, ?, original, copy from (select * from ? m where original > ? order by original limit ?) item order by original",
                draft.copyOf(IdKind.TABLE, "item.table_id"),
                draft.ids(kind),
                after,
                Sql.literal(PAGE));
        return database.list(query, row -> {
            Scope original = draft.source().scope().ofTable(new TableId(row.getLong(0)));
            Scope copy = destination.ofTable(new TableId(row.getLong(1)));
            return kind == IdKind.TABLE
                    ? new AccessCopy.Pair(original, copy)
                    : new AccessCopy.Pair(
                            original.ofField(new FieldId(row.getLong(2))), copy.ofField(new FieldId(row.getLong(3))));
        });
    }
}
