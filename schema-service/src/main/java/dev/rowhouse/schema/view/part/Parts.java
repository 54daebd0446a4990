package dev.rowhouse.schema.view.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.Entities;
import dev.rowhouse.platform.event.Edit;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.StoredPart;
import dev.rowhouse.schema.view.View;
import dev.rowhouse.schema.view.ViewAccess;
import dev.rowhouse.schema.view.ViewEvent;
import dev.rowhouse.schema.view.ViewLimits;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reads and changes parts of every kind. */
@Singleton
record Parts(Database database, ViewAccess views, PartRestorer restorer, EventLog events) {
    /**
     * The params of creating and of deleting a part: that part, then whatever was inside it.
     *
     * @param dormant whether it was a broken filter that no longer applied. It then returns as one.
     */
    record Copies(List<PartCopy> parts, boolean dormant) {
        PartCopy first() {
            return parts.get(0);
        }

        /** Stored copies may lack the settings that were added after them. */
        boolean isLike(Copies found) {
            return parts.size() == found.parts.size()
                    && IntStream.range(0, parts.size())
                            .allMatch(place -> parts.get(place).isLike(found.parts.get(place)));
        }
    }

    /** The params of changing a part. */
    record Change(long id, Edit edit, boolean dormant) {}

    Uni<List<ObjectNode>> list(Caller caller, PartKind kind, long viewId) {
        return views.read(caller, viewId, kind::describeAll);
    }

    Uni<ObjectNode> get(Caller caller, PartKind kind, long id) {
        return inItsView(
                kind,
                id,
                viewId -> views.read(
                        caller, viewId, view -> kind.describe(PartsInView.find(view, kind, id, false), view)));
    }

    Uni<ObjectNode> create(Caller caller, PartKind kind, long viewId, ObjectNode body) {
        return views.change(caller, viewId, (view, scope) -> {
            checkRoom(view, kind);
            Options settings = PartSettings.read(kind, body, kind.initial(view), kind.required());
            Action action = ViewEvent.inView(new CreatePartActionType(this, kind), scope, view.stored());
            return StoredPart.of(viewId, kind.name(), settings)
                    .<StoredPart>persist()
                    .map(stored -> new Part(stored, kind, settings))
                    .map(draft -> PartSettings.save(PartSettings.settled(draft, draft, view)))
                    .call(part -> events.append(
                            caller, ViewEvent.partCreated(scope, view, part).as(action, copiesOf(List.of(part), view))))
                    .chain(part -> kind.describe(part, view));
        });
    }

    Uni<ObjectNode> update(Caller caller, PartKind kind, long id, ObjectNode body) {
        return edit(caller, kind, id, true, (part, view) -> {
            Options settings = PartSettings.read(kind, body, kind.asItApplies(part, view.fields()), List.of());
            return PartSettings.settled(part, part.with(settings), view);
        });
    }

    /** Makes a recorded change, unless the same settings have been changed since. */
    Uni<ObjectNode> replay(Caller caller, PartKind kind, Change change) {
        return edit(caller, kind, change.id(), change.dormant(), (part, view) -> {
            ObjectNode settings = change.edit()
                    .applyTo(part.settings().toJson(), "the " + kind.terms().noun());
            Part changed = part.with(settings);
            PartRestorer.recheck(changed, view, change.dormant());
            return changed;
        });
    }

    Uni<Void> delete(Caller caller, PartKind kind, long id) {
        return remove(caller, kind, id, true, found -> true);
    }

    /** Deletes parts only if they are as they were recorded, and nothing else has been put inside them. */
    Uni<Void> deleteExactly(Caller caller, PartKind kind, Copies expected) {
        return remove(caller, kind, expected.first().id(), expected.dormant(), expected::isLike);
    }

    Uni<Void> restore(Caller caller, Copies copies) {
        return views.change(
                caller, copies.first().viewId(), (view, scope) -> restorer.restoreAll(caller, scope, view, copies));
    }

    static void checkRoom(View view, PartKind kind) {
        PartKind.Terms terms = kind.terms();
        if (!view.type().has(terms.feature())) {
            throw terms.unsupported().because("A " + view.type().name() + " view has no " + terms.noun() + "s.");
        }
        View whole = view.whole();
        int count = (kind.outlivesItsField() ? whole.filters() : whole.parts(kind.getClass())).size();
        ViewLimits.check(count + 1L, terms.most(), "A view", terms.noun() + "s");
    }

    private Uni<ObjectNode> edit(
            Caller caller, PartKind kind, long id, boolean dormantToo, BiFunction<Part, View, Part> change) {
        return changeItsView(caller, kind, id, (view, scope) -> {
            Part before = PartsInView.find(view, kind, id, dormantToo);
            PartsInView.refuseIfPartlyHidden(before, view);
            Part after = PartSettings.save(change.apply(before, view));
            Edit edit =
                    Edit.between(before.settings().toJson(), after.settings().toJson());
            Action action = ViewEvent.inView(new UpdatePartActionType(this, kind), scope, view.stored());
            Event event = ViewEvent.partUpdated(scope, view, before, after)
                    .as(action, new Change(id, edit, !before.appliesTo(view.fields())));
            return events.append(caller, event)
                    .chain(() ->
                            after.appliesTo(view.fields()) ? kind.describe(after, view) : Async.item(after.toJson()));
        });
    }

    private Uni<Void> remove(Caller caller, PartKind kind, long id, boolean dormantToo, Predicate<Copies> asExpected) {
        return changeItsView(caller, kind, id, (view, scope) -> {
            List<Part> gone = PartsInView.withContents(PartsInView.find(view, kind, id, dormantToo), view)
                    .toList();
            gone.forEach(part -> PartsInView.refuseIfPartlyHidden(part, view));
            if (!asExpected.test(copiesOf(gone, view))) {
                throw ErrorCode.ERROR_CHANGED_SINCE.because(
                        "The " + kind.terms().noun() + " has been changed since, and that change is kept.");
            }
            Action action = ViewEvent.inView(new DeletePartActionType(this, kind), scope, view.stored());
            Event event = ViewEvent.partsDeleted(scope, view, gone).as(action, copiesOf(gone, view));
            return Async.forEach(gone, part -> Entities.delete(part.stored()))
                    .chain(() -> events.append(caller, event));
        });
    }

    private <T> Uni<T> changeItsView(Caller caller, PartKind kind, long id, BiFunction<View, Scope, Uni<T>> work) {
        return inItsView(kind, id, viewId -> views.change(caller, viewId, work));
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

    private static Copies copiesOf(List<Part> parts, View view) {
        return new Copies(
                parts.stream().map(PartCopy::of).toList(), !parts.get(0).appliesTo(view.fields()));
    }
}
