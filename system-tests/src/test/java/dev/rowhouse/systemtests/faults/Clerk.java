package dev.rowhouse.systemtests.faults;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Writes, converts, trashes, restores and undoes in a table of its own, and knows exactly what that must show. A request
 * that got no clear answer may have taken effect or not, but only wholly, and the clerk looks before it goes on.
 */
final class Clerk {
    /** Past so many actions it mostly undoes, so that the end of a long run has not too many left. */
    private static final int USUAL_DEPTH = 60;

    private final Random random;
    private final long codeField;
    private final Deque<Ledger> history = new ArrayDeque<>();
    private final Map<String, Long> ids = new HashMap<>();

    private Table table;
    private Ledger ledger = new Ledger("text", Map.of());
    private Action unanswered;
    private Action restoration;
    private int serial;

    Clerk(Table table, long seed) {
        this.random = new Random(seed);
        this.codeField = table.addField("Code", "text").id();
        this.table = table.inNewTab();
    }

    /** The same tab with a new token, as a run can outlast one. */
    void workAs(User user) {
        String tab = table.user().api().headers().get("ClientSessionId");
        table = table.as(new User(
                user.api().withHeader("ClientSessionId", tab), user.email(), user.accessToken(), user.refreshToken()));
    }

    /** Gives whether the request was acknowledged. If not, call {@link #verify} next. */
    boolean work() {
        Action action = restoration == null ? choose() : restoration;
        boolean acknowledged = Outage.answerTo(action.request()).isPresent();
        if (acknowledged) {
            accept(action);
        } else {
            unanswered = action;
        }
        return acknowledged;
    }

    void verify() {
        Ledger shown = Outage.whenServed(() -> Ledger.of(table));
        if (unanswered != null && shown.equals(unanswered.after())) {
            accept(unanswered);
            table.rows()
                    .forEach(row -> ids.put(
                            row.required("Name").asText(), row.required("id").asLong()));
        }
        assertThat(shown)
                .as("table %d, with %s unanswered", table.id(), unanswered)
                .isEqualTo(ledger);
        unanswered = null;
    }

    /** Each step must give the table as it was, and there must be no step more. */
    void undoEverything() {
        if (restoration != null) {
            assertThat(work()).isTrue();
        }
        while (!history.isEmpty()) {
            Action undo = undo();
            undo.request().get().ok();
            accept(undo);
            assertThat(Ledger.of(table)).isEqualTo(ledger);
        }
        table.undo().hadNothingToDo();
    }

    private void accept(Action action) {
        action.noteEffect().run();
        ledger = action.after();
    }

    private Action choose() {
        List<String> names = ledger.codes().keySet().stream().sorted().toList();
        int roll = random.nextInt(history.size() > USUAL_DEPTH ? 20 : 12);
        if (names.isEmpty() || roll < 3) {
            return create();
        }
        String name = names.get(random.nextInt(names.size()));
        return switch (roll) {
            case 3, 4, 5 -> update(name);
            case 6 ->
                undoable("trash " + name, () -> table.rowsApi().delete(ids.get(name) + "/"), ledger.without(name));
            case 7 -> trashInAnotherTab(name);
            case 8 -> convert();
            default -> undo();
        };
    }

    private Action create() {
        String name = "row " + ++serial;
        String code = ledger.code(serial);
        return undoable(
                "create " + name,
                () -> {
                    Reply reply = table.rowsApi().post("", object("Name", name, "Code", code));
                    if (reply.status() == 200) {
                        ids.put(name, reply.json().required("id").asLong());
                    }
                    return reply;
                },
                ledger.with(name, code));
    }

    private Action update(String name) {
        String code = ledger.code(++serial);
        return undoable(
                "update " + name,
                () -> table.rowsApi().patch(ids.get(name) + "/", object("Code", code)),
                ledger.with(name, code));
    }

    private Action convert() {
        Ledger after = ledger.converted();
        return undoable(
                "convert", () -> new Field(table.user(), codeField).request(object("type", after.type())), after);
    }

    /** Neither this nor the restore that follows it is part of the clerk's history. */
    private Action trashInAnotherTab(String name) {
        Action restore = new Action(
                "restore " + name, () -> table.restore("row", ids.get(name)), ledger, () -> restoration = null);
        return new Action(
                "trash " + name,
                () -> table.inNewTab().rowsApi().delete(ids.get(name) + "/"),
                ledger.without(name),
                () -> restoration = restore);
    }

    private Action undo() {
        return new Action(
                "undo",
                () -> {
                    Reply reply = table.user().api().patch("user/undo/", object("scopes", object("table", table.id())));
                    if (reply.status() == 200) {
                        assertThat(reply.json().required("result_code").asText())
                                .as("%s", reply)
                                .isEqualTo("SUCCESS");
                    }
                    return reply;
                },
                history.element(),
                history::pop);
    }

    private Action undoable(String name, Supplier<Reply> request, Ledger after) {
        Ledger before = ledger;
        return new Action(name, request, after, () -> history.push(before));
    }
}
