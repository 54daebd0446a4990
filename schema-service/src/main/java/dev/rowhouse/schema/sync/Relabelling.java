package dev.rowhouse.schema.sync;

import static dev.rowhouse.schema.catalog.FieldEvent.Type.FIELD_UPDATED;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.FieldNames;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.field.FieldWriter;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Changes the names and descriptions of many fields as one change, so that they may take each other's names. */
@Singleton
record Relabelling(Database database, FieldWriter writer) {
    /** Runs under the table's lock. */
    Uni<Void> apply(Caller caller, Scope scope, List<Label.Change> changes) {
        if (changes.isEmpty()) {
            return Async.done();
        }
        List<FieldId> ids = changes.stream().map(Label.Change::fieldId).toList();
        return StoredField.liveIn(scope.table())
                .map(live -> outcome(live, changes))
                .call(StoredField::writeAndForget)
                .chain(this::write)
                .chain(() -> StoredField.live(ids))
                .chain(fields -> writer.announce(caller, FIELD_UPDATED, fields, scope));
    }

    private record Labelled(long id, String name, @Nullable String description) {}

    private static List<Labelled> outcome(List<StoredField> live, List<Label.Change> changes) {
        Map<FieldId, Label> labels = live.stream().collect(toMap(StoredField::fieldId, Label::of));
        List<Labelled> changed = new ArrayList<>();
        for (Label.Change change : changes) {
            Label now = Optional.ofNullable(labels.get(change.fieldId())).orElseThrow(change.fieldId()::missing);
            Label next = change.applyTo(now);
            labels.put(change.fieldId(), next);
            changed.add(new Labelled(change.fieldId().value(), next.name(), next.description()));
        }
        Set<String> names = new HashSet<>();
        for (Label label : labels.values()) {
            if (!names.add(label.name())) {
                throw FieldNames.taken(label.name());
            }
        }
        return changed;
    }

    /** The index on names is checked row by row, and leaves out suspended fields. So they step out of it first. */
    private Uni<Integer> write(List<Labelled> fields) {
        return database.execute(Sql.of(
                        "update catalog.field set suspended = true where id = any(?)",
                        Sql.ids(fields.stream().map(Labelled::id).toList())))
                .chain(() -> database.execute(Sql.of("""
                        update catalog.field set name = label.name, description = label.description, suspended = false
                        from jsonb_to_recordset(?) as label(id bigint, name text, description text) where label.id = field.id""", Sql.json(fields))));
    }
}
