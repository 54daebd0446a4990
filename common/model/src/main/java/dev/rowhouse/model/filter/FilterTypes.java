package dev.rowhouse.model.filter;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.computed.CompiledType;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.IndexDefinition;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.type.FieldTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The registry of filters, and the one place where a {@link FilterTree} becomes SQL. */
public final class FilterTypes {
    private final Map<String, FilterType> byName = new TreeMap<>();

    public FilterTypes(List<FilterFamily> families) {
        byName.putAll(families.stream()
                .flatMap(family -> family.filters().stream())
                .collect(toMap(FilterType::name, filter -> filter)));
    }

    public Optional<FilterType> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** The names of the filters that the field takes. */
    public List<String> fitting(Field field) {
        return byName.values().stream()
                .filter(filter -> filter.fits(field))
                .map(FilterType::name)
                .toList();
    }

    /** The names of the filters that a field of this type takes. */
    public List<String> fitting(FieldType type) {
        Options defaults = Options.stored(FieldTypes.optionsOf(type), Json.object());
        return fitting(new Field(new FieldId(0), type.name(), type, false, false, defaults, 0, Optional.empty()));
    }

    /** Refuses a filter that does not exist, or that the field does not take. */
    public void check(String name, Field field) {
        FilterType filter = named(name)
                .orElseThrow(() -> ErrorCode.ERROR_VIEW_FILTER_TYPE_DOES_NOT_EXIST.because("There is no filter \""
                        + name + "\". GET /api/database/field-types/ lists those of each type."));
        if (!filter.fits(field)) {
            throw ErrorCode.ERROR_VIEW_FILTER_TYPE_UNSUPPORTED_FIELD.because("The filter " + name + " does not fit \""
                    + field.name() + "\", a " + field.type().name() + " field.");
        }
    }

    /** The field itself, but a filter on a link's text reads the linked table's primary field. */
    public static Field fieldRead(String filterType, Field field) {
        return field.link()
                .filter(link -> filterType.contains("contains"))
                .map(Link::targetPrimary)
                .orElse(field);
    }

    /** What keeps a saved condition from working on its field, as far as that shows without a query. */
    public Optional<FilterFault> faultIn(FilterTree.Condition condition, Field field) {
        if (CompiledType.of(fieldRead(condition.type(), field))
                .flatMap(CompiledType::problem)
                .isPresent()) {
            return Optional.of(FilterFault.FORMULA_BROKEN);
        }
        return named(condition.type())
                .filter(filter -> filter.fits(field))
                .map(filter -> filter.faultIn(field, ViewerZone.UNKNOWN.resolve(condition.value(), field)))
                .orElse(Optional.of(FilterFault.FIELD_CONVERTED));
    }

    /** SQL that is true for the rows that match. A condition that does not fit the table any more takes no part. */
    public Sql condition(FilterTree tree, TableModel table, String rowAlias, ViewerZone zone) {
        return group(tree, table, rowAlias, zone).orElse(Sql.TRUE);
    }

    /** The same, where nobody in particular is reading. */
    public Sql condition(FilterTree tree, TableModel table, String rowAlias) {
        return condition(tree, table, rowAlias, ViewerZone.UNKNOWN);
    }

    /** SQL that is true for the rows that match for a reader in any time zone. */
    public Sql conditionAnywhere(FilterTree tree, TableModel table, String rowAlias) {
        return ViewerZone.isFollowedIn(tree)
                ? Sql.anyOf(Stream.concat(Stream.of(ViewerZone.UNKNOWN), ViewerZone.aroundTheWorld())
                        .map(zone -> condition(tree, table, rowAlias, zone))
                        .distinct()
                        .toList())
                : condition(tree, table, rowAlias);
    }

    /** The indexes that would serve the tree's conditions. */
    public Stream<IndexDefinition> indexes(FilterTree tree, TableModel table, String rowAlias) {
        BiFunction<FilterType, Field, Optional<IndexDefinition>> index =
                (filter, field) -> field.is(Trait.COMPUTED) ? Optional.empty() : filter.index(field, rowAlias);
        return tree.allConditions().flatMap(condition -> ask(condition, table, index).stream());
    }

    /** Absent if nothing in the group is switched on: it then counts neither as true nor as false. */
    private Optional<Sql> group(FilterTree tree, TableModel table, String row, ViewerZone zone) {
        List<Sql> parts = new ArrayList<>();
        for (FilterTree.Condition condition : tree.conditions()) {
            ask(
                            condition,
                            table,
                            (filter, field) -> filter.condition(field, row, zone.resolve(condition.value(), field)))
                    .ifPresent(parts::add);
        }
        tree.groups().forEach(group -> group(group, table, row, zone).ifPresent(parts::add));
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(tree.conjunction() == FilterTree.Conjunction.OR ? Sql.anyOf(parts) : Sql.allOf(parts));
    }

    private <T> Optional<T> ask(
            FilterTree.Condition condition, TableModel table, BiFunction<FilterType, Field, Optional<T>> question) {
        return table.field(condition.field())
                .or(() -> RowColumns.withId(condition.field()))
                .flatMap(field -> named(condition.type())
                        .filter(filter -> filter.fits(field))
                        .flatMap(filter -> question.apply(filter, field)));
    }
}
