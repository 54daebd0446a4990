package dev.rowhouse.schema.view;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.Rearrangement;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.CatalogEntity;
import dev.rowhouse.schema.catalog.StoredPart;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.kind.CopyNames;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Duplicates a view. The copy comes right after it, has its own parts, and is not shared. */
@Singleton
final class DuplicateViewActionType extends AbstractActionType<DuplicateViewActionType.Copy> {
    private static final Pattern NUMBERED = Pattern.compile("(.+) ([0-9]{1,9})");

    private final ViewAccess access;
    private final ViewLoader loader;
    private final ViewDescriber describer;
    private final ViewTrashType trash;
    private final EventLog events;

    DuplicateViewActionType(
            ViewAccess access, ViewLoader loader, ViewDescriber describer, ViewTrashType trash, EventLog events) {
        super("duplicate_view", Copy.class);
        this.access = access;
        this.loader = loader;
        this.describer = describer;
        this.trash = trash;
        this.events = events;
    }

    /** @param others how the table's other views made room */
    record Copy(long viewId, Rearrangement others) {}

    Uni<ViewJson> perform(Caller caller, long id) {
        return access.lock(
                caller,
                Operation.DUPLICATE_VIEW,
                id,
                (original, scope) -> StoredView.liveIn(scope.table())
                        .invoke(ViewLimits::checkRoomAmong)
                        .chain(all -> copyAmong(caller, all, original, scope))
                        .chain(copy -> describer.describe(
                                copy.seenWith(original.fields().visibility()), key -> true)));
    }

    @Override
    public Uni<Void> undo(Caller caller, Copy copy) {
        return trash.trash(caller, copy.viewId(), this)
                .chain(scope -> shift(scope, copy.others().reversed()));
    }

    @Override
    public Uni<Void> redo(Caller caller, Copy copy) {
        return trash.restore(caller, copy.viewId()).chain(scope -> shift(scope, copy.others()));
    }

    /** The other views only made room, so if someone has ordered them since, they stay and the step is still taken. */
    private static Uni<Void> shift(Scope scope, Rearrangement others) {
        return StoredView.liveIn(scope.table())
                .invoke(all -> {
                    if (others.fits(all, view -> view.id)) {
                        others.applyTo(all, view -> view.id, StoredView::moveTo);
                    }
                })
                .replaceWithVoid();
    }

    private Uni<View> copyAmong(Caller caller, List<StoredView> all, View original, Scope scope) {
        StoredView source = original.stored();
        int place = all.indexOf(source) + 2;
        Rearrangement others = CatalogEntity.rearrange(all, views -> makeRoom(views, place));
        StoredView copy = StoredView.blank(scope.table(), source.type, freeName(source.name, all), place);
        copy.options = source.options;
        copy.fieldOptions = original.perField().settledJson();
        return copy.persist()
                .call(() -> copyParts(original, copy))
                .chain(() -> loader.load(copy, scope))
                .call(view -> events.append(
                        caller,
                        ViewEvent.created(scope, view)
                                .as(ViewEvent.inTable(this, scope, copy), new Copy(copy.id, others))));
    }

    private static void makeRoom(List<StoredView> views, int place) {
        for (int i = 0; i < views.size(); i++) {
            views.get(i).moveTo(i + 1 < place ? i + 1 : i + 2);
        }
    }

    /** A part may come before the group that it is in, so all are made before any is pointed at its group's copy. */
    private static Uni<Void> copyParts(View original, StoredView copy) {
        Map<Long, StoredPart> copies = new LinkedHashMap<>();
        original.allParts().forEach(part -> copies.put(part.id(), part.copyFor(copy.id)));
        return Async.forEach(copies.values(), part -> part.persist())
                .invoke(() -> original.allParts()
                        .forEach(part -> part.group()
                                .ifPresent(group -> requireNonNull(copies.get(part.id())).settings =
                                        part.settingsIn(requireNonNull(copies.get(group)).id))));
    }

    /** After "Stock" comes "Stock 2", and after that "Stock 3". */
    private static String freeName(String name, List<StoredView> others) {
        List<String> taken = others.stream().map(view -> view.name).toList();
        Matcher numbered = NUMBERED.matcher(name);
        return numbered.matches()
                ? CopyNames.numbered(numbered.group(1), Long.parseLong(numbered.group(2)) + 1, taken)
                : CopyNames.numbered(name, 2, taken);
    }
}
