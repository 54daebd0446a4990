package dev.rowhouse.schema.view;

import dev.rowhouse.model.computed.Dependency;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.view.condition.Conditions;
import dev.rowhouse.schema.view.part.ConversionMark;
import dev.rowhouse.schema.view.part.Part;
import java.util.ArrayList;
import java.util.List;

/**
 * What an edit of a field means for the filters on it.
 *
 * @param retyped whether the field has another type now
 * @param lossy whether it was converted, and cells were changed or emptied
 * @param undone the marks of the edit that this one takes back
 */
record FilterMarking(FieldId field, boolean retyped, boolean lossy, List<ViewLosses.MarkedFilter> undone) {
    boolean isIdle() {
        return !retyped && !lossy && undone.isEmpty();
    }

    /** Those on the field itself, and those on a field that is worked out from it. */
    static List<Part> filtersOn(FieldId field, View view) {
        return view.filters().stream()
                .filter(filter -> filter.get(Conditions.FIELD).equals(field) || readsThrough(filter, field, view))
                .toList();
    }

    private static boolean readsThrough(Part filter, FieldId source, View view) {
        return view.fields()
                .find(filter.get(Conditions.FIELD))
                .map(field -> FilterTypes.fieldRead(filter.get(Conditions.TYPE), field))
                .filter(read -> read.id().equals(source)
                        || (read.is(Trait.COMPUTED)
                                && Dependency.behind(read)
                                        .anyMatch(used -> used.field().equals(source))))
                .isPresent();
    }

    /** Stores the marks, notes them among the losses, and gives the events that tell of them. */
    List<Event> mark(View view, Scope anywhere, ViewLosses losses) {
        Scope scope = anywhere.ofTable(new TableId(view.stored().tableId));
        List<Event> events = new ArrayList<>();
        for (Part filter : filtersOn(field, view)) {
            ConversionMark before = ConversionMark.on(filter);
            ConversionMark after = markFor(filter, view);
            if (after != before) {
                Part marked = after.putOn(filter);
                filter.stored().settings = marked.settings().toJson().toString();
                losses.filters().add(new ViewLosses.MarkedFilter(filter.id(), before, after));
                events.add(eventOf(filter, marked, scope, view));
            }
        }
        return events;
    }

    private ConversionMark markFor(Part filter, View view) {
        ConversionMark now = ConversionMark.on(filter);
        ConversionMark mark = undone.stream()
                .filter(marked -> marked.id() == filter.id() && marked.after() == now)
                .map(ViewLosses.MarkedFilter::before)
                .findFirst()
                .orElse(now);
        if (retyped
                && filter.get(Conditions.FIELD).equals(field)
                && !mark.putOn(filter).appliesTo(view.fields())) {
            return ConversionMark.UNFIT;
        }
        return lossy && mark == ConversionMark.NONE ? ConversionMark.LOSSY : mark;
    }

    /** To a client, a filter that is no longer listed has been deleted. */
    private static Event eventOf(Part before, Part after, Scope scope, View view) {
        if (ConversionMark.on(after) == ConversionMark.UNFIT) {
            return ViewEvent.partsDeleted(scope, view, List.of(before));
        }
        return ConversionMark.on(before) == ConversionMark.UNFIT
                ? ViewEvent.partCreated(scope, view, after)
                : ViewEvent.partUpdated(scope, view, before, after);
    }
}
