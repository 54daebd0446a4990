package dev.rowhouse.schema.view.condition;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.filter.FilterTree;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.id.Remapping;
import dev.rowhouse.schema.view.ViewLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A filter tree as the API keeps it: two flat lists, whose items name the group that they are in. An id is a number or
 * a text, and JSON's null stands for the top.
 */
public record Conditions(List<Leaf> leaves, List<Group> groups) {
    public static final Option<String> FILTER_TYPE = Option.choice("filter_type", "AND", "OR");
    public static final Option<FieldId> FIELD = new Option<>(
                    "field", new FieldId(0), input -> new FieldId(JsonValues.id(input)), Option.schemaOf("integer"))
            .holding(IdKind.FIELD);
    public static final Option<String> TYPE = Option.word("type", "", 48);
    public static final Option<String> VALUE =
            Option.text("value", Limits.VIEW_FILTER_VALUE_LENGTH).remappedBy(Conditions::remapValue);

    private static final JsonNode TOP = NullNode.getInstance();
    private static final int ID_LENGTH = 64;

    public record Leaf(JsonNode id, FieldId field, String type, String value, JsonNode group) {
        public FilterTree.Condition condition() {
            return new FilterTree.Condition(field, type, value);
        }
    }

    public record Group(JsonNode id, String filterType, JsonNode parentGroup) {}

    public static Option<List<Leaf>> leaves(String key) {
        return listOf(
                        key,
                        Limits.FILTERS_PER_VIEW,
                        item -> new Leaf(
                                id(item.path("id")),
                                required(FIELD, item),
                                required(TYPE, item),
                                VALUE.read(item.path(VALUE.key())),
                                id(item.path("group"))))
                .remappedBy((json, ids) -> remapLeaves(json.path(key), ids));
    }

    /** For the settings of a condition or a view's part, once they have been remapped. */
    public static boolean lostItsField(ObjectNode settings) {
        return settings.path(FIELD.key()).isNull();
    }

    private static void remapLeaves(JsonNode leaves, Remapping ids) {
        if (leaves instanceof ArrayNode all) {
            all.removeIf(item ->
                    item instanceof ObjectNode leaf && lostItsField(Option.remap(List.of(FIELD, VALUE), leaf, ids)));
        }
    }

    private static void remapValue(ObjectNode filter, Remapping ids) {
        String value = filter.path(VALUE.key()).asText();
        String remapped = ids.filterValue(
                filter.path(FIELD.key()).asLong(), filter.path(TYPE.key()).asText(), value);
        if (!remapped.equals(value)) {
            filter.put(VALUE.key(), remapped);
        }
    }

    public static Option<List<Group>> groups(String key) {
        return listOf(
                key,
                Limits.FILTERS_PER_VIEW,
                item -> new Group(
                        id(item.path("id")),
                        FILTER_TYPE.read(item.path(FILTER_TYPE.key())),
                        id(item.path("parent_group"))));
    }

    public static <T> Option<List<T>> listOf(String key, int most, Function<JsonNode, T> reader) {
        Function<JsonNode, List<T>> readAll = input -> {
            if (!input.isArray() || input.size() > most || !input.valueStream().allMatch(JsonNode::isObject)) {
                throw new InvalidValueException(key + " must be a list of at most " + most + " objects.");
            }
            return input.valueStream().map(reader).toList();
        };
        return new Option<>(key, List.of(), readAll, Option.schemaOf("array"));
    }

    public static JsonNode id(JsonNode input) {
        if (input.isMissingNode() || input.isNull()) {
            return TOP;
        }
        return input.isNumber()
                ? LongNode.valueOf(JsonValues.integer(input, -Integer.MAX_VALUE, Integer.MAX_VALUE))
                : TextNode.valueOf(JsonValues.text(input, ID_LENGTH));
    }

    /** Checks that the groups make a tree, and that whatever names one finds it. */
    public void checkGroups(ErrorCode missing) {
        Map<JsonNode, JsonNode> parents = new HashMap<>();
        for (Group group : groups) {
            if (group.id().isNull() || parents.put(group.id(), group.parentGroup()) != null) {
                throw new InvalidValueException("Each group needs an id of its own.");
            }
        }
        List<JsonNode> named = Stream.concat(
                        leaves.stream().map(Leaf::group), groups.stream().map(Group::id))
                .toList();
        for (JsonNode start : named) {
            int depth = 0;
            for (JsonNode id = start; !id.isNull(); id = requireNonNull(parents.get(id))) {
                if (!parents.containsKey(id)) {
                    throw missing.because("There is no group " + id + " here.");
                }
                // A group that is inside itself is endlessly deep.
                ViewLimits.check(++depth, Limits.FILTER_DEPTH, "A filter tree", "levels of groups");
            }
        }
    }

    public Conditions retaining(Predicate<FilterTree.Condition> kept) {
        return new Conditions(
                leaves.stream().filter(leaf -> kept.test(leaf.condition())).toList(), groups);
    }

    /**
     * These conditions, as an edit has made them, with those of the stored ones that the editor was not shown. They go
     * only with their group, or if the edit removes every condition that it was shown.
     */
    public Conditions keeping(Conditions stored, Predicate<FilterTree.Condition> shown) {
        if (leaves.isEmpty() && !stored.retaining(shown).leaves().isEmpty()) {
            return this;
        }
        List<Leaf> all = new ArrayList<>(leaves);
        for (Leaf leaf : stored.retaining(shown.negate()).leaves()) {
            if (leaf.group().isNull()
                    || groups.stream().anyMatch(group -> group.id().equals(leaf.group()))) {
                all.add(new Leaf(freeId(leaf.id(), all), leaf.field(), leaf.type(), leaf.value(), leaf.group()));
            }
        }
        ViewLimits.check(all.size(), Limits.FILTERS_PER_VIEW, "A rule", "conditions, with those on deleted fields");
        return new Conditions(all, groups);
    }

    private static JsonNode freeId(JsonNode wanted, List<Leaf> others) {
        return Stream.concat(Stream.of(wanted), Stream.iterate(1L, id -> id + 1).map(LongNode::valueOf))
                .filter(id -> others.stream().noneMatch(other -> other.id().equals(id)))
                .findFirst()
                .orElseThrow();
    }

    /** Replaces a client's temporary ids. Positive numbers stay. */
    public Conditions numbered() {
        AtomicLong last = new AtomicLong(
                Stream.concat(leaves.stream().map(Leaf::id), groups.stream().map(Group::id))
                        .mapToLong(JsonNode::longValue)
                        .reduce(0, Math::max));
        if (last.get() > Integer.MAX_VALUE - leaves.size() - groups.size()) {
            throw new InvalidValueException("An id is too large. Give new conditions and groups negative ids.");
        }
        UnaryOperator<JsonNode> lasting = id -> id.longValue() > 0 ? id : LongNode.valueOf(last.incrementAndGet());
        Map<JsonNode, JsonNode> ids = new HashMap<>();
        groups.forEach(group -> ids.put(group.id(), lasting.apply(group.id())));
        UnaryOperator<JsonNode> renamed = id -> ids.getOrDefault(id, TOP);
        return new Conditions(
                leaves.stream()
                        .map(leaf -> new Leaf(
                                lasting.apply(leaf.id()),
                                leaf.field(),
                                leaf.type(),
                                leaf.value(),
                                renamed.apply(leaf.group())))
                        .toList(),
                groups.stream()
                        .map(group -> new Group(
                                renamed.apply(group.id()), group.filterType(), renamed.apply(group.parentGroup())))
                        .toList());
    }

    public void writeTo(ObjectNode json, Option<List<Leaf>> leavesKey, Option<List<Group>> groupsKey) {
        json.set(leavesKey.key(), Json.tree(leaves));
        json.set(groupsKey.key(), Json.tree(groups));
    }

    /** @param conjunction what joins those at the top */
    public FilterTree tree(String conjunction) {
        return tree(conjunction, TOP);
    }

    private FilterTree tree(String conjunction, JsonNode id) {
        return new FilterTree(
                FilterTree.Conjunction.valueOf(conjunction),
                leaves.stream()
                        .filter(leaf -> leaf.group().equals(id))
                        .map(Leaf::condition)
                        .toList(),
                groups.stream()
                        .filter(group -> group.parentGroup().equals(id))
                        .map(group -> tree(group.filterType(), group.id()))
                        .toList());
    }

    private static <T> T required(Option<T> option, JsonNode item) {
        if (!item.hasNonNull(option.key())) {
            throw new InvalidValueException("required", "Each condition needs a field and a type.");
        }
        return option.read(item.get(option.key()));
    }
}
