package dev.rowhouse.schema.view;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The live fields of a view's table, as far as one reader sees them. To that reader a hidden field is a deleted one. */
public final class TableFields {

    private final List<Field> live;
    private final Map<JoinTable, FieldId> otherEnds;
    private final Scope scope;
    private final Visibility visibility;
    private final Map<FieldId, Field> byId = new LinkedHashMap<>();

    /** @param otherEnds the related field of each link that has one */
    TableFields(List<Field> live, Map<JoinTable, FieldId> otherEnds, Scope scope, Visibility visibility) {
        this.otherEnds = otherEnds;
        this.live = live;
        this.scope = scope;
        this.visibility = visibility;
        live.stream().filter(field -> !hides(field.id())).forEach(field -> byId.put(field.id(), field));
    }

    /** In the table's order. */
    public Collection<Field> all() {
        return Collections.unmodifiableCollection(byId.values());
    }

    public Optional<Field> find(FieldId id) {
        return Optional.ofNullable(byId.get(id));
    }

    public Field require(FieldId id) {
        return find(id).orElseThrow(id::notInTable);
    }

    /** Whether the reader sees the name of every row that the link can lead to. Hiding either of its ends hides them all. */
    public boolean showsNamesIn(Link link) {
        Scope target = scope.ofTable(link.target());
        return visibility.seesEveryRow(target)
                && visibility.seesAllBehind(target, link.targetPrimary())
                && Stream.of(link.targetPrimary().id(), otherEnds.get(link.joinTable()))
                        .filter(Objects::nonNull)
                        .allMatch(field -> visibility.sees(target.ofField(field)));
    }

    Visibility visibility() {
        return visibility;
    }

    boolean hides(FieldId id) {
        return !visibility.sees(scope.ofField(id));
    }

    /** Whether the reader sees all that a shared view of the table could show. */
    boolean hidesNothing() {
        return byId.size() == live.size()
                && visibility.seesEveryRow(scope)
                && live.stream().flatMap(field -> field.link().stream()).allMatch(this::showsNamesIn)
                && live.stream().allMatch(field -> visibility.seesAllBehind(scope, field));
    }

    TableFields replacedBy(List<Field> others) {
        return new TableFields(others, otherEnds, scope, visibility);
    }

    TableFields seenWith(Visibility other) {
        return other.equals(visibility) ? this : new TableFields(live, otherEnds, scope, other);
    }
}
