package dev.rowhouse.schema.view.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.view.View;
import dev.rowhouse.schema.view.ViewAccess;
import dev.rowhouse.schema.view.ViewEvents;
import dev.rowhouse.schema.view.ViewLimits;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the routes of every kind of part do. */
@Singleton
final class Parts {
    private final Database database;
    private final ViewAccess views;
    private final EventLog events;

    Parts(Database database, ViewAccess views, EventLog events) {
        this.database = database;
        this.views = views;
        this.events = events;
    }

    Uni<List<ObjectNode>> list(Caller caller, PartKind kind, long viewId) {
        return views.read(caller, viewId, kind::describeAll);
    }

    Uni<ObjectNode> get(Caller caller, PartKind kind, long id) {
        return inItsView(
                kind, id, viewId -> views.read(caller, viewId, view -> kind.describe(find(view, kind, id), view)));
    }

    Uni<ObjectNode> create(Caller caller, PartKind kind, long viewId, ObjectNode body) {
        return views.change(caller, Operation.UPDATE_VIEW, viewId, (view, scope) -> {
            checkRoom(view, kind);
            Options settings = read(kind, body, kind.initial(view), kind.required());
            return StoredPart.of(viewId, kind, settings)
                    .<StoredPart>persist()
                    .map(stored -> save(new Part(stored, kind, settings), view))
                    .call(part -> events.append(
                            caller, ViewEvents.of(kind.name() + "_created", scope, view.stored(), null, part.toJson())))
                    .chain(part -> kind.describe(part, view));
        });
    }

    Uni<ObjectNode> update(Caller caller, PartKind kind, long id, ObjectNode body) {
        return inItsView(
                kind,
                id,
                viewId -> views.change(caller, Operation.UPDATE_VIEW, viewId, (view, scope) -> {
                    Part before = find(view, kind, id);
                    return kind.describe(before, view)
                            .map(shown ->
                                    save(new Part(before.stored(), kind, read(kind, body, shown, List.of())), view))
                            .call(part -> events.append(
                                    caller,
                                    ViewEvents.of(
                                            kind.name() + "_updated",
                                            scope,
                                            view.stored(),
                                            before.toJson(),
                                            part.toJson())))
                            .chain(part -> kind.describe(part, view));
                }));
    }

    Uni<Void> delete(Caller caller, PartKind kind, long id) {
        return inItsView(
                kind,
                id,
                viewId -> views.change(caller, Operation.UPDATE_VIEW, viewId, (view, scope) -> {
                    List<Part> gone = withContents(find(view, kind, id), view).toList();
                    Event event = ViewEvents.of(
                            kind.name() + "_deleted",
                            scope,
                            view.stored(),
                            gone.stream().map(Part::toJson).toList(),
                            null);
                    return Async.inTurn(gone, part -> part.stored().delete()).chain(() -> events.append(caller, event));
                }));
    }

    /** A part is missing when its view is. */
    private <T> Uni<T> inItsView(PartKind kind, long id, Function<Long, Uni<T>> work) {
        return database.find(
                        Sql.of("select view_id from catalog.view_part where id = ? and kind = ?", id, kind.name()),
                        row -> row.getLong(0))
                .chain(viewId ->
                        work.apply(viewId.orElseThrow(() -> kind.terms().noSuch(id))))
                .onFailure(failure -> failure instanceof RowhouseException error
                        && error.code() == ErrorCode.ERROR_VIEW_DOES_NOT_EXIST)
                .transform(failure -> kind.terms().noSuch(id));
    }

    private static Part find(View view, PartKind kind, long id) {
        return view.parts(kind.getClass()).stream()
                .filter(part -> part.id() == id)
                .findFirst()
                .orElseThrow(() -> kind.terms().noSuch(id));
    }

    static void checkRoom(View view, PartKind kind) {
        PartKind.Terms terms = kind.terms();
        if (!view.type().has(terms.feature())) {
            throw terms.unsupported().because("A " + view.type().name() + " view has no " + terms.noun() + "s.");
        }
        ViewLimits.check(view.parts(kind.getClass()).size() + 1L, terms.most(), "A view", terms.noun() + "s");
    }

    private static Options read(PartKind kind, ObjectNode body, ObjectNode before, List<Option<?>> required) {
        Problems problems = new Problems();
        required.stream()
                .filter(option -> !body.has(option.key()))
                .forEach(option -> problems.add(List.of(option.key()), InvalidValueException.required()));
        Options settings = Options.requested(kind.options(), body, before, problems);
        problems.throwIfAny();
        return settings;
    }

    private static Part save(Part draft, View view) {
        Options settings = draft.kind().settle(draft, view.with(draft));
        draft.stored().settings = settings.toJson().toString();
        ViewLimits.checkLength(draft.stored().settings);
        return new Part(draft.stored(), draft.kind(), settings);
    }

    private static Stream<Part> withContents(Part part, View view) {
        Stream<Part> inside =
                view.allParts().stream().filter(other -> other.group().equals(Optional.of(part.id())));
        return Stream.concat(Stream.of(part), inside.flatMap(other -> withContents(other, view)));
    }
}
