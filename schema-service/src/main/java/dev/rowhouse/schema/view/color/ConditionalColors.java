package dev.rowhouse.schema.view.color;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.filter.FilterTree;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.Remapping;
import dev.rowhouse.schema.view.TableFields;
import dev.rowhouse.schema.view.ViewLimits;
import dev.rowhouse.schema.view.condition.Conditions;
import dev.rowhouse.schema.view.condition.FilterRules;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A row takes the first colour whose conditions it meets. */
@Singleton
record ConditionalColors(FilterRules filters) implements ColorSource {
    private static final Option<String> COLOR = Option.word("color", "", Limits.NAME_LENGTH);
    private static final Option<String> OPERATOR = Option.choice("operator", "AND", "OR");
    private static final Option<List<Conditions.Leaf>> FILTERS = Conditions.leaves("filters");
    private static final Option<List<Conditions.Group>> GROUPS = Conditions.groups("filter_groups");
    private static final Option<List<Rule>> COLORS = Conditions.listOf(
                    "colors", Limits.COLORS_PER_DECORATION, Rule::read)
            .remappedBy(ConditionalColors::remap);

    @Override
    public String name() {
        return "conditional_color";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(COLORS);
    }

    @Override
    public ObjectNode check(ObjectNode sent, TableFields fields) {
        for (Rule rule : COLORS.read(sent.path(COLORS.key()))) {
            rule.conditions().checkGroups(ErrorCode.ERROR_VIEW_FILTER_GROUP_DOES_NOT_EXIST);
            rule.conditions().leaves().forEach(leaf -> filters.check(leaf.condition(), fields));
        }
        return whatStillFits(sent, fields);
    }

    /** A rule that has lost all its conditions is left out, since one without any colours every row. */
    @Override
    public ObjectNode whatStillFits(ObjectNode stored, TableFields fields) {
        return write(rulesIn(stored)
                .flatMap(rule -> rule.retaining(condition -> filters.fits(condition, fields)).stream()));
    }

    /** A rule that was left out whole goes back behind the one that it followed. */
    @Override
    public ObjectNode withDormant(ObjectNode edited, ObjectNode stored, TableFields fields) {
        Predicate<FilterTree.Condition> shown = condition -> filters.fits(condition, fields);
        List<Rule> rules = new ArrayList<>(rulesIn(edited).toList());
        int next = 0;
        for (Rule former : rulesIn(stored).toList()) {
            int place = rules.stream().map(Rule::id).toList().indexOf(former.id());
            if (place >= 0) {
                rules.set(place, rules.get(place).keeping(former, shown));
                next = place + 1;
            } else if (former.retaining(shown).isEmpty()) {
                rules.add(next++, former);
            }
        }
        ViewLimits.check(
                rules.size(), Limits.COLORS_PER_DECORATION, "A decoration", "colours, with those on deleted fields");
        return write(rules.stream());
    }

    /** Stops at the first rule that reads another field: those below it would colour the rows that it takes. */
    @Override
    public ObjectNode forVisitors(ObjectNode fitting, Set<FieldId> shown) {
        return write(rulesIn(fitting)
                .takeWhile(rule -> rule.conditions().leaves().stream().allMatch(leaf -> shown.contains(leaf.field()))));
    }

    /** Here too, a rule goes with the last of its conditions. */
    private static void remap(ObjectNode configuration, Remapping ids) {
        if (configuration.get(COLORS.key()) instanceof ArrayNode rules) {
            rules.removeIf(rule -> !rule.path(FILTERS.key()).isEmpty()
                    && Option.remap(List.of(FILTERS), (ObjectNode) rule, ids)
                            .path(FILTERS.key())
                            .isEmpty());
        }
    }

    private static Stream<Rule> rulesIn(ObjectNode configuration) {
        return COLORS.read(configuration.path(COLORS.key())).stream();
    }

    private static ObjectNode write(Stream<Rule> rules) {
        return Json.object().set(COLORS.key(), Json.tree(rules.map(Rule::toJson).toList()));
    }

    private record Rule(JsonNode id, String color, String operator, Conditions conditions) {
        Optional<Rule> retaining(Predicate<FilterTree.Condition> kept) {
            Conditions left = conditions.retaining(kept);
            return left.leaves().isEmpty() && !conditions.leaves().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Rule(id, color, operator, left));
        }

        Rule keeping(Rule stored, Predicate<FilterTree.Condition> shown) {
            return new Rule(id, color, operator, conditions.keeping(stored.conditions(), shown));
        }

        ObjectNode toJson() {
            ObjectNode json = Json.object()
                    .put(COLOR.key(), color)
                    .put(OPERATOR.key(), operator)
                    .set("id", id);
            conditions.writeTo(json, FILTERS, GROUPS);
            return json;
        }

        static Rule read(JsonNode input) {
            if (!input.hasNonNull(COLOR.key())) {
                throw new InvalidValueException("required", "Each of the colors needs a color.");
            }
            Options options = Options.stored(List.of(COLOR, OPERATOR, FILTERS, GROUPS), input);
            JsonNode id = input.hasNonNull("id")
                    ? Conditions.id(input.get("id"))
                    : TextNode.valueOf(UUID.randomUUID().toString());
            return new Rule(
                    id,
                    options.get(COLOR),
                    options.get(OPERATOR),
                    new Conditions(options.get(FILTERS), options.get(GROUPS)));
        }
    }
}
