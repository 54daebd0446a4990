package dev.rowhouse.rows.read;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.filter.FilterTree;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.filter.ViewerZone;
import dev.rowhouse.model.table.FieldNaming;
import io.vertx.core.MultiMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one request's filters: the JSON tree in {@code filters}, and its {@code filter__FIELD__TYPE} parameters. */
final class FilterParameters {
    private static final String TREE = "filters";
    private static final String PREFIX = "filter__";
    private static final Pattern PARAMETER = Pattern.compile(PREFIX + "(.+)__(.+)", Pattern.DOTALL);
    private static final Pattern MISSPELT = Pattern.compile("(?i)filters?_.*__");

    /** A script whose variable is empty must not be given every row, as it would be were the filter switched off. */
    private static final Map<String, String> WITH_BLANK_VALUE = Map.of("equal", "empty", "not_equal", "not_empty");

    private final FilterTypes types;
    private final NamedFields fields;
    private final ViewerZone zone;
    private int size;

    FilterParameters(FilterTypes types, NamedFields fields, ViewerZone zone) {
        this.zone = zone;
        this.types = types;
        this.fields = fields;
    }

    static boolean areIn(MultiMap parameters) {
        return !treeIn(parameters).isEmpty() || parameters.names().stream().anyMatch(FilterParameters::isMeantAsFilter);
    }

    FilterTree parse(MultiMap parameters) {
        FilterTree single = singleFilters(parameters);
        if (treeIn(parameters).isEmpty()) {
            return single;
        }
        FilterTree tree = group(json(treeIn(parameters)), 1);
        return single.conditions().isEmpty()
                ? tree
                : new FilterTree(FilterTree.Conjunction.AND, List.of(), List.of(tree, single));
    }

    private FilterTree singleFilters(MultiMap parameters) {
        List<FilterTree.Condition> conditions = parameters.entries().stream()
                .filter(parameter -> isMeantAsFilter(parameter.getKey()))
                .map(parameter -> parameter(parameter.getKey(), parameter.getValue()))
                .toList();
        boolean any = "OR".equalsIgnoreCase(parameters.get("filter_type"));
        return new FilterTree(any ? FilterTree.Conjunction.OR : FilterTree.Conjunction.AND, conditions, List.of());
    }

    /** A misspelt filter is refused, since a client that acts on what it finds must not be given every row instead. */
    private FilterTree.Condition parameter(String name, String value) {
        Matcher parts = PARAMETER.matcher(name);
        if (!parts.matches()) {
            throw invalid("The parameter \"" + name + "\" must have the form filter__FIELD__TYPE.");
        }
        FilterTree.Condition condition = condition(parts.group(1), parts.group(2), value);
        String ofBlank = value.replace("\0", "").isBlank() ? WITH_BLANK_VALUE.get(condition.type()) : null;
        return ofBlank == null ? condition : new FilterTree.Condition(condition.field(), ofBlank, "");
    }

    private FilterTree group(JsonNode group, int depth) {
        if (depth > Limits.FILTER_DEPTH) {
            throw invalid("Groups of filters nest " + Limits.FILTER_DEPTH + " deep at most.");
        }
        String conjunction = group.path("filter_type").asText();
        if (!conjunction.equals("AND") && !conjunction.equals("OR")) {
            throw invalid("The tree, and each group in it, is an object whose filter_type is AND or OR.");
        }
        if (depth > 1) {
            count();
        }
        return new FilterTree(
                FilterTree.Conjunction.valueOf(conjunction),
                items(group, "filters").map(this::leaf).toList(),
                items(group, "groups").map(inner -> group(inner, depth + 1)).toList());
    }

    private FilterTree.Condition leaf(JsonNode filter) {
        JsonNode field = filter.path("field");
        JsonNode value = filter.path("value");
        boolean byId = field.isIntegralNumber()
                || (fields.naming() == FieldNaming.BY_ID && field.asText().matches("[0-9]+"));
        boolean byName = field.isTextual() && fields.naming() == FieldNaming.BY_NAME;
        if (!(byId || byName) || !filter.path("type").isTextual() || value.isContainerNode()) {
            throw invalid(
                    "Each filter has a field (its id, or with user_field_names its name), a type and a text as its value.");
        }
        return condition(
                (byId ? "field_" : "") + field.asText(), filter.path("type").asText(), value.asText(""));
    }

    private FilterTree.Condition condition(String key, String type, String value) {
        count();
        if (value.length() > Limits.REQUEST_FILTER_VALUE_LENGTH) {
            throw invalid("A filter's value has at most " + Limits.REQUEST_FILTER_VALUE_LENGTH + " characters.");
        }
        Field field = fields.fieldOrColumn(key)
                .orElseThrow(() -> ErrorCode.ERROR_FILTER_FIELD_NOT_FOUND.because(
                        "There is no field \"" + key + "\" to filter by."));
        types.check(type, field);
        return new FilterTree.Condition(field.id(), type, zone.asDefaultIn(value, field));
    }

    private void count() {
        if (++size > Limits.FILTERS_PER_REQUEST) {
            throw invalid("A request has at most " + Limits.FILTERS_PER_REQUEST + " filters and groups together.");
        }
    }

    private static boolean isMeantAsFilter(String parameter) {
        return parameter.startsWith(PREFIX) || MISSPELT.matcher(parameter).lookingAt();
    }

    private static String treeIn(MultiMap parameters) {
        return requireNonNullElse(parameters.get(TREE), "").strip();
    }

    private static Stream<JsonNode> items(JsonNode group, String key) {
        if (group.hasNonNull(key) && !group.get(key).isArray()) {
            throw invalid("A group's " + key + " must be a list.");
        }
        return group.path(key).valueStream();
    }

    private static JsonNode json(String text) {
        try {
            return Json.MAPPER.readTree(text);
        } catch (JsonProcessingException | NumberFormatException malformed) {
            throw invalid("The parameter filters is not JSON, or is nested too deeply.");
        }
    }

    private static RowhouseException invalid(String sentence) {
        return ErrorCode.ERROR_FILTERS_PARAM_VALIDATION_ERROR.because(sentence);
    }
}
