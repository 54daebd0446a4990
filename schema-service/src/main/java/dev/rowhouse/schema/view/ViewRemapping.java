package dev.rowhouse.schema.view;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.id.Remapping;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Entities;
import dev.rowhouse.schema.catalog.StoredPart;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.kind.IdMap;
import dev.rowhouse.schema.kind.TableCopy;
import dev.rowhouse.schema.kind.TableImport;
import dev.rowhouse.schema.kind.WorkspaceImportRun;
import dev.rowhouse.schema.view.condition.Conditions;
import dev.rowhouse.schema.view.part.FilterKind;
import dev.rowhouse.schema.view.part.PartKind;
import dev.rowhouse.schema.view.type.ViewType;
import dev.rowhouse.schema.view.type.ViewTypes;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Adds to a remapping the ids in filters' values, which depend on each filter's type and field.
 *
 * @param fields by their new ids
 * @param user what a filter gets for the person that it names
 * @param missing what it gets for any other id that has no successor
 */
record ViewRemapping(
        Remapping ids,
        FilterTypes filters,
        Function<FieldId, Optional<Field>> fields,
        UnaryOperator<String> user,
        UnaryOperator<String> missing)
        implements Remapping {
    private static final Pattern ID = Pattern.compile("\\b[0-9]{1,18}\\b");

    /** Matches no row, as a filter on what is gone did before. */
    private static final String NOBODY = "0";

    /** A deleted option's id stays in a filter, and matches no row in the copy either. */
    static ViewRemapping forCopy(IdMap ids, FilterTypes filters, List<TableCopy> tables) {
        Map<FieldId, Field> fields = tables.stream()
                .flatMap(table -> table.fields().stream())
                .map(TableCopy.FieldPair::copy)
                .collect(toMap(Field::id, field -> field));
        return new ViewRemapping(ids, filters, id -> Optional.ofNullable(fields.get(id)), id -> id, id -> id);
    }

    static ViewRemapping forImport(TableImport table, FilterTypes filters, View view, String owner) {
        WorkspaceImportRun run = table.into().run();
        return new ViewRemapping(
                table.into().ids(),
                filters,
                view.fields()::find,
                address -> run.member(address).map(String::valueOf).orElse(NOBODY),
                id -> {
                    table.warnings().add("A filter in " + owner + " names an option that is not in the file.");
                    return NOBODY;
                });
    }

    /** How often the settings name a field. */
    static int fieldsNamed(List<Option<?>> options, ObjectNode settings) {
        List<IdKind> named = new ArrayList<>();
        Option.remap(options, settings.deepCopy(), (kind, id) -> {
            named.add(kind);
            return Optional.of(id);
        });
        return Collections.frequency(named, IdKind.FIELD);
    }

    void applyTo(StoredView view, ViewType type) {
        ObjectNode byField = Json.object();
        Json.read(view.fieldOptions, ObjectNode.class)
                .forEachEntry((field, options) -> find(IdKind.FIELD, Long.parseLong(field))
                        .ifPresent(id -> byField.set(
                                id.toString(), Option.remap(type.fieldOptions(), (ObjectNode) options, this))));
        view.fieldOptions = byField.toString();
        view.options = Option.remap(ViewTypes.optionsOf(type), Json.read(view.options, ObjectNode.class), this)
                .toString();
    }

    /** A filter whose field was not copied stays, broken, so that sharing the copy shows no more than the original. */
    Uni<Void> applyTo(StoredPart part, PartKind kind) {
        ObjectNode settings = Option.remap(kind.options(), Json.read(part.settings, ObjectNode.class), this);
        boolean lost = Conditions.lostItsField(settings);
        if (lost && !kind.outlivesItsField()) {
            return Entities.delete(part);
        }
        part.settings = (lost ? FilterKind.withoutField(settings) : settings).toString();
        return Async.done();
    }

    @Override
    public Optional<Long> find(IdKind kind, long original) {
        return ids.find(kind, original);
    }

    @Override
    public String filterValue(long field, String type, String value) {
        return fields.apply(new FieldId(field))
                .flatMap(found -> filters.named(type).flatMap(filter -> filter.idsInValue(found)))
                .filter(kind -> !value.isBlank())
                .map(kind -> kind.equals(IdKind.USER)
                        ? user.apply(value.strip())
                        : ID.matcher(value).replaceAll(id -> successor(kind, id.group())))
                .orElse(value);
    }

    private String successor(IdKind kind, String id) {
        return find(kind, Long.parseLong(id)).map(String::valueOf).orElseGet(() -> missing.apply(id));
    }
}
