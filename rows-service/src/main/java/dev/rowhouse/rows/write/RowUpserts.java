package dev.rowhouse.rows.write;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowShape;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Updates the rows that have an item's key and creates the others, all in one transaction. */
@Singleton
public record RowUpserts(
        TableAccess tables, RowIntake intake, RowCreation creation, RowUpdates updates, Database database) {
    /** How the two halves enter the undo history. */
    public record Actions(Action update, Action create) {}

    /** @param items in the order in which they were sent */
    public record Outcome(FoundRows items, int created, int updated) {}

    public Uni<Outcome> upsert(Caller caller, TableId id, List<String> match, SentRows sent, Actions actions) {
        return intake.accept(
                caller,
                Operation.UPDATE_ROW,
                id,
                sent,
                true,
                (table, rows) -> tables.inTransaction(
                                caller, Operation.CREATE_ROW, id, same -> plan(table, match, sent, rows))
                        .chain(plan -> write(table, plan, sent.naming(), actions))
                        .map(done -> new Outcome(sent.reply(table, done.items()), done.created(), done.updated())));
    }

    /** Upserts of one table run one at a time, since a row that is not there yet cannot be locked. */
    private Uni<Plan> plan(OpenTable table, List<String> match, SentRows sent, List<Cells> rows) {
        UpsertKey key = UpsertKey.of(match, sent.naming(), table.model());
        key.checkGivenIn(rows, sent);
        return database.lock("upsert into " + table.id())
                .chain(() -> database.list(
                        key.matches(rows), row -> new Match(row.getLong(0), List.of(row.getArrayOfLongs(1)))))
                .map(matches -> Plan.of(rows, matches))
                .invoke(plan -> sent.checkRequired(
                        table.model(), rows, index -> plan.matches().get(index).isNew()));
    }

    /** Updates come first, since they may give up a unique value that a new row takes. */
    private Uni<Outcome> write(OpenTable table, Plan plan, FieldNaming naming, Actions actions) {
        RowShape shape = table.shape(naming);
        Uni<FoundRows> none = Async.item(new FoundRows(shape, List.of()));
        Uni<FoundRows> updating =
                plan.changed().isEmpty() ? none : updates.write(table, plan.changed(), shape, actions.update());
        return updating.chain(updated -> (plan.added().isEmpty()
                        ? none
                        : creation.create(
                                table, plan.added(), Optional.empty(), open -> open.shape(naming), actions.create()))
                .map(created -> plan.outcome(updated, created)));
    }

    private record Match(long firstItemWithKey, List<Long> rowIds) {
        boolean isNew() {
            return rowIds.isEmpty();
        }

        void checkUnambiguous(int item) {
            if (firstItemWithKey != item) {
                throw ErrorCode.ERROR_UPSERT_KEY_AMBIGUOUS.because("Items " + firstItemWithKey + " and " + item
                        + " have the same key. Send each key once. Nothing was changed.");
            }
            if (rowIds.size() > 1) {
                throw ErrorCode.ERROR_UPSERT_KEY_AMBIGUOUS.because(
                        "Item " + item + " matches both row " + rowIds.get(0) + " and row " + rowIds.get(1)
                                + ". Match by more fields, or delete a row. Nothing was changed.");
            }
        }
    }

    private record Plan(List<Match> matches, Map<Long, Cells> changed, List<Cells> added) {
        static Plan of(List<Cells> rows, List<Match> matches) {
            Plan plan = new Plan(matches, new HashMap<>(), new ArrayList<>());
            for (int item = 0; item < rows.size(); item++) {
                Match match = matches.get(item);
                match.checkUnambiguous(item);
                if (match.isNew()) {
                    plan.added.add(rows.get(item));
                } else {
                    plan.changed.put(match.rowIds().get(0), rows.get(item));
                }
            }
            return plan;
        }

        Outcome outcome(FoundRows updated, FoundRows created) {
            Map<Long, Row> updatedById = updated.rows().stream().collect(toMap(row -> row.getLong(0), row -> row));
            Iterator<Row> newRows = created.rows().iterator();
            List<Row> items = new ArrayList<>();
            for (Match match : matches) {
                items.add(
                        match.isNew()
                                ? newRows.next()
                                : requireNonNull(updatedById.get(match.rowIds().get(0))));
            }
            return new Outcome(new FoundRows(updated.shape(), items), added.size(), changed.size());
        }
    }
}
