package dev.rowhouse.schema.sync;

import static java.util.stream.Collectors.toSet;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldNames;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.field.FieldRequest;
import dev.rowhouse.schema.field.FieldTrash;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What it takes to make a table's fields match a list. Fields without an external key are never touched.
 *
 * @param missing the fields that go to the trash
 */
record SyncPlan(List<ListedField> listed, List<StoredField> missing) {

    /** @param mayChange whether the caller may change a field. One that they cannot see is never missing. */
    static SyncPlan of(
            SyncRequest request,
            Catalog.Place place,
            List<StoredField> live,
            Predicate<StoredField> mayChange,
            FieldTypes types) {
        Map<String, StoredField> byKey = new LinkedHashMap<>();
        live.stream().filter(field -> field.externalKey != null).forEach(field -> byKey.put(field.externalKey, field));
        Predicate<StoredField> visible = field -> place.visibility().sees(field.scopeIn(place.scope()));
        List<ListedField> listed = IntStream.range(0, request.fields().size())
                .mapToObj(index -> ListedField.read(
                        index, request.fields().get(index), key -> withKey(key, byKey, visible, place), types))
                .toList();
        Set<String> keys = distinctKeys(listed);
        SyncPlan plan = new SyncPlan(
                listed,
                byKey.values().stream()
                        .filter(field ->
                                request.trashMissing() && !keys.contains(field.externalKey) && visible.test(field))
                        .toList());
        plan.missing.forEach(FieldTrash::checkNotPrimary);
        plan.checkNames(live);
        if (!Stream.concat(plan.missing.stream(), plan.updated().map(ListedField::present))
                .allMatch(mayChange)) {
            throw denied();
        }
        return plan;
    }

    boolean changesNothing() {
        return missing.isEmpty() && created().isEmpty() && updated().findAny().isEmpty();
    }

    List<ListedField> created() {
        return listed.stream().filter(ListedField::isNew).toList();
    }

    List<ListedField> reshaped() {
        return listed.stream().filter(ListedField::reshapes).toList();
    }

    List<Label.Change> relabelled() {
        return listed.stream()
                .filter(ListedField::relabels)
                .map(field -> new Label.Change(field.present().fieldId(), Label.of(field.present()), field.label()))
                .toList();
    }

    /** What it will have done, but for the new fields' ids. Ask before the plan is carried out. */
    SyncReport report() {
        return new SyncReport(
                List.of(),
                updated().map(field -> field.present().fieldId()).toList(),
                missing.stream().map(StoredField::fieldId).toList(),
                listed.stream()
                        .filter(field -> !field.isNew() && !field.relabels() && !field.reshapes())
                        .map(field -> field.present().fieldId())
                        .toList());
    }

    private Stream<ListedField> updated() {
        return listed.stream().filter(field -> field.relabels() || field.reshapes());
    }

    /** Only the outcome counts, so two fields may swap their names. */
    private void checkNames(List<StoredField> live) {
        Set<Long> affected = Stream.concat(missing.stream(), listed.stream().map(ListedField::present))
                .map(field -> field.id)
                .collect(toSet());
        Set<String> names = live.stream()
                .filter(field -> !affected.contains(field.id))
                .map(field -> field.name)
                .collect(Collectors.toCollection(HashSet::new));
        for (ListedField field : listed) {
            if (!names.add(field.label().name())) {
                throw ListedField.locate(
                        field.index(), FieldNames.taken(field.label().name()));
            }
        }
        FieldNames.checkCount(names.size());
    }

    private static StoredField withKey(
            String key, Map<String, StoredField> byKey, Predicate<StoredField> visible, Catalog.Place place) {
        StoredField field = byKey.get(key);
        if (field != null && !visible.test(field)) {
            throw denied();
        }
        return field == null ? StoredField.blank(place.scope().table()) : field;
    }

    private static Set<String> distinctKeys(List<ListedField> listed) {
        Set<String> keys = new HashSet<>();
        for (ListedField field : listed) {
            if (!keys.add(field.key())) {
                throw ListedField.locate(
                        field.index(),
                        Problems.at(
                                FieldRequest.EXTERNAL_KEY,
                                new InvalidValueException("unique", "This key is listed twice.")));
            }
        }
        return keys;
    }

    static RowhouseException denied() {
        return ErrorCode.PERMISSION_DENIED.because("This sync reaches a field that you may not change.");
    }
}
