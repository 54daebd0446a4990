package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.conversion.Conversion;
import dev.rowhouse.model.conversion.ReverseConversion;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.rule.Rules;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.FieldEvents;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.computed.ComputedFields;
import dev.rowhouse.schema.computed.ComputedPlanner;
import dev.rowhouse.schema.link.RelatedFields;
import dev.rowhouse.schema.rule.RuleEnforcer;
import dev.rowhouse.schema.storage.Converter;
import dev.rowhouse.schema.storage.SideTable;
import dev.rowhouse.schema.view.FilterMarking;
import dev.rowhouse.schema.view.ViewFieldListener;
import dev.rowhouse.schema.view.ViewLosses;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edits a field, and takes edits back: its metadata, cells, rules, views and related field. Runs under the table's lock. */
@Singleton
public final class FieldEditor {
    private final Database database;
    private final FieldTypes types;
    private final FieldPlanner planner;
    private final FieldLoader loader;
    private final Converter converter;
    private final RuleEnforcer rules;
    private final RelatedFields related;
    private final ViewFieldListener views;
    private final FieldUndoRecords waysBack;
    private final EventLog events;
    private final ComputedPlanner computedPlanner;
    private final ComputedFields computed;

    FieldEditor(
            Database database,
            FieldTypes types,
            FieldPlanner planner,
            FieldLoader loader,
            Converter converter,
            RuleEnforcer rules,
            RelatedFields related,
            ViewFieldListener views,
            FieldUndoRecords waysBack,
            EventLog events,
            ComputedFields computed,
            ComputedPlanner computedPlanner) {
        this.computedPlanner = computedPlanner;
        this.computed = computed;
        this.database = database;
        this.types = types;
        this.planner = planner;
        this.loader = loader;
        this.converter = converter;
        this.rules = rules;
        this.related = related;
        this.views = views;
        this.waysBack = waysBack;
        this.events = events;
    }

    /** An edit, as the params of its action name it. */
    public record Edited(FieldId fieldId, long wayBackId) {}

    /** Gives the id of the way back. The action that it belongs to has to release that. */
    public Uni<Long> update(
            Caller caller, Scope scope, StoredField stored, ObjectNode body, @Nullable ActionType<?> action) {
        return waysBack.newId().call(id -> update(caller, scope, stored, body, action, id));
    }

    Uni<ChangedField> edit(Caller caller, Scope scope, StoredField stored, ObjectNode body, ActionType<?> action) {
        return waysBack.newId().chain(id -> update(caller, scope, stored, body, action, id));
    }

    private Uni<ChangedField> update(
            Caller caller, Scope scope, StoredField stored, ObjectNode body, @Nullable ActionType<?> action, long id) {
        Map<String, Object> before = FieldEvents.settingsOf(stored);
        return plan(caller, scope, stored, body)
                .call(edit -> misleadsFilters(scope, edit)
                        .call(() -> changeCells(
                                scope,
                                edit.conversion(),
                                edit.conversion().changesCells(),
                                () -> converter.convert(edit.conversion(), new SideTable(id))))
                        .chain(lossy ->
                                finish(caller, scope, stored, edit, id, null, edit.marking(lossy, ViewLosses.NONE))))
                .call(edit -> edit.changesType()
                        ? views.numberByView(scope, edit.plan().field(), body)
                        : Async.done())
                .chain(() -> computed.follow(scope, stored))
                .call(followers -> events.append(
                        caller,
                        FieldEvents.of("field_updated", stored, scope, followers)
                                .edited(before, FieldEvents.settingsOf(stored))
                                .as(FieldEvents.action(action, stored, scope), new Edited(stored.fieldId(), id))))
                .map(followers -> new ChangedField(stored, followers));
    }

    /** Undoes an edit, or redoes one that has been undone. */
    public Uni<Void> turn(Caller caller, Scope scope, StoredField stored, long id) {
        return waysBack.load(id)
                .call(way -> waysBack.keptCells(id)
                        .chain(kept -> planBack(caller, scope, stored, way, kept)
                                .call(edit -> reverse(scope, new ReverseConversion(edit.conversion(), kept), id))
                                .call(edit -> finish(
                                        caller,
                                        scope,
                                        stored,
                                        edit,
                                        id,
                                        way.detachedFieldId(),
                                        edit.marking(false, way.viewParts())))))
                .call(way -> way.viewParts().equals(ViewLosses.NONE)
                        ? Async.done()
                        : views.putBack(caller, scope, stored.fieldId(), way.viewParts()))
                .chain(() -> computed.follow(scope, stored))
                .chain(followers -> events.append(caller, FieldEvents.of("field_updated", stored, scope, followers)));
    }

    /** Plans an edit that is only to be tried. */
    Uni<FieldEdit> tryOut(Caller caller, Scope scope, StoredField stored, ObjectNode body) {
        return plan(caller, scope, stored, body)
                .call(edit -> Async.inTurn(
                        Stream.of(edit.conversion().before(), edit.conversion().after())
                                .filter(field -> field.is(Trait.COMPUTED))
                                .toList(),
                        field -> computedPlanner.requireAllBehind(caller, scope, field)));
    }

    /** Counting the losses reads every cell, so it is done only if a filter rests on them. */
    private Uni<Boolean> misleadsFilters(Scope scope, FieldEdit edit) {
        return (edit.converts()
                        ? views.filterBy(scope, edit.conversion().after().id())
                        : Async.item(false))
                .chain(filtered -> filtered
                        ? converter.preview(edit.conversion()).map(Converter.Preview::costsCells)
                        : Async.item(false));
    }

    private Uni<FieldEdit> plan(Caller caller, Scope scope, StoredField stored, ObjectNode body) {
        return loader.load(stored, scope)
                .chain(before -> planner.plan(caller, scope, stored, Optional.of(before), body)
                        .map(plan -> new FieldEdit(plan, new Conversion(scope.table(), before, plan.field(), body))))
                .call(edit -> SiblingFields.admit(database, scope.table(), edit.plan()));
    }

    private Uni<FieldEdit> planBack(
            Caller caller, Scope scope, StoredField stored, FieldUndoRecord way, Optional<Sql> kept) {
        FieldVersion wanted = FieldVersion.of(stored, types)
                .spelledLike(way.after(), types)
                .without(way.before(), way.after(), kept.isPresent());
        return loader.load(stored, scope)
                .chain(now -> planner.planBack(caller, scope, stored, now, wanted, kept)
                        .map(plan ->
                                new FieldEdit(plan, new Conversion(scope.table(), now, plan.field(), Json.object()))))
                .call(edit -> SiblingFields.admit(database, scope.table(), edit.plan()));
    }

    private Uni<Void> reverse(Scope scope, ReverseConversion reversal, long id) {
        Conversion conversion = reversal.conversion();
        return Async.inTurn(
                        reversal.editsLost().stream().toList(),
                        lost -> rules.rowsOf(lost).invoke(rows -> refuseToLose(conversion, rows)))
                .chain(() -> changeCells(
                        scope,
                        conversion,
                        reversal.changesCells(),
                        () -> converter.reverse(reversal, new SideTable(id))));
    }

    private static void refuseToLose(Conversion conversion, List<Long> rows) {
        if (!rows.isEmpty()) {
            throw ErrorCode.ERROR_CHANGED_SINCE.because(
                    "\"" + conversion.before().name()
                            + "\" has been edited since, and this step would lose those edits. Nothing was changed.");
        }
    }

    /** Rules come off while the cells change. Those that are the same before and after otherwise stay untouched. */
    private Uni<Void> changeCells(Scope scope, Conversion conversion, boolean rewrites, Supplier<Uni<Void>> change) {
        return rules.involving(scope, List.of(conversion.before()))
                .chain(before -> rules.involving(scope, List.of(conversion.after()))
                        .call(after -> rules.lift(rewrites ? before : Rules.without(before, after)))
                        .call(change::get)
                        .chain(after -> rules.enforce(rewrites ? after : Rules.without(after, before))));
    }

    /** Stores the new definition, brings the rest of the catalog in line with it, and notes what that removed. */
    private Uni<Integer> finish(
            Caller caller,
            Scope scope,
            StoredField stored,
            FieldEdit edit,
            long id,
            @Nullable Long formerRelatedId,
            FilterMarking marking) {
        FieldVersion before = FieldVersion.of(stored, types);
        Long relatedId = stored.relatedFieldId;
        stored.define(edit.plan());
        return related.update(caller, scope, stored, formerRelatedId)
                .chain(() -> views.takeUnfit(caller, scope, marking))
                .chain(viewParts -> waysBack.save(new FieldUndoRecord(
                        id,
                        stored.fieldId(),
                        before,
                        FieldVersion.of(stored, types),
                        viewParts,
                        Objects.equals(relatedId, stored.relatedFieldId) ? null : relatedId)));
    }
}
