package dev.rowhouse.schema.view.part;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.StoredPart;
import dev.rowhouse.schema.view.View;
import dev.rowhouse.schema.view.ViewEvent;
import io.quarkus.arc.All;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Brings back parts that were removed, under the ids that they had. Runs under the lock on the table's views. */
@Singleton
public final class PartRestorer {

    private final Map<String, PartKind> kinds;
    private final Database database;
    private final EventLog events;

    PartRestorer(@All List<PartKind> kinds, Database database, EventLog events) {
        this.kinds = kinds.stream().collect(toMap(PartKind::name, kind -> kind));
        this.database = database;
        this.events = events;
    }

    /** Brings back all of them, or fails with the reason why one no longer fits. */
    Uni<Void> restoreAll(Caller caller, Scope scope, View view, Parts.Copies copies) {
        List<Part> parts = copies.parts().stream().map(this::partOf).toList();
        View growing = view;
        for (Part part : parts) {
            part.field().ifPresent(view::refuseIfHidden);
            // What was dormant inside a group, since its field is in the trash, returns as it was.
            if (part.equals(parts.get(0)) || part.appliesTo(view.fields())) {
                check(part, growing, copies.dormant());
            }
            growing = growing.with(part);
        }
        return Async.forEach(parts, part -> insert(caller, scope, view, part));
    }

    /** Passes over those that the view has no place for any more, as when it has been given another sort on the field. */
    public Uni<Void> restoreWhatFits(Caller caller, Scope scope, View view, List<PartCopy> copies) {
        List<Part> fitting = new ArrayList<>();
        View growing = view;
        for (Part part : copies.stream().map(this::partOf).toList()) {
            if (fits(part, growing)) {
                fitting.add(part);
                growing = growing.with(part);
            }
        }
        return Async.forEach(fitting, part -> insert(caller, scope, view, part));
    }

    private Part partOf(PartCopy copy) {
        return Part.of(copy.toStored(), requireNonNull(kinds.get(copy.kind())));
    }

    private static boolean fits(Part part, View view) {
        try {
            check(part, view, false);
            return true;
        } catch (RowhouseException refusal) {
            return false;
        }
    }

    /** @param dormant whether the part may be one that does not apply, as a broken filter was before it was mended */
    static void recheck(Part part, View view, boolean dormant) {
        if (!dormant || part.appliesTo(view.fields())) {
            part.kind().recheck(part, view.with(part));
            return;
        }
        part.field().ifPresent(view::refuseIfHidden);
        if (part.group()
                .filter(group -> view.allParts().stream().noneMatch(other -> other.id() == group))
                .isPresent()) {
            throw ErrorCode.ERROR_CHANGED_SINCE.because("The filter's group has been deleted since.");
        }
    }

    private static void check(Part part, View view, boolean dormant) {
        if (view.allParts().stream().anyMatch(other -> other.id() == part.id())) {
            throw ErrorCode.ERROR_CHANGED_SINCE.because(
                    "The " + part.kind().terms().noun() + " is back already.");
        }
        Parts.checkRoom(view, part.kind());
        recheck(part, view, dormant);
    }

    private Uni<Void> insert(Caller caller, Scope scope, View view, Part part) {
        StoredPart stored = part.stored();
        Sql insert = Sql.of(
                "insert into catalog.view_part (id, view_id, kind, settings) overriding system value values (?, ?, ?, ?)",
                stored.id,
                stored.viewId,
                stored.kind,
                stored.settings);
        return Panache.flush()
                .chain(() -> database.execute(insert))
                .chain(() -> events.append(caller, ViewEvent.partCreated(scope, view, part)));
    }
}
