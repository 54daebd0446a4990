package dev.rowhouse.schema.copy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.model.type.select.SelectType;
import dev.rowhouse.schema.kind.IdMap;
import dev.rowhouse.schema.view.condition.Conditions;
import dev.rowhouse.schema.view.part.FilterKind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Rewrites the ids inside stored JSON, so that a copy names its own fields, options, views and groups. This is the one
 * place that knows where such ids are. Whatever rests on something that was not copied is left out. It does no I/O.
 */
public final class Remapping {
    /** The keys that name a field in a view's or a decoration's settings, and may be null. */
    private static final Pattern FIELD_SLOT = Pattern.compile("field_id|\\w+_field");

    /** The types of filter whose value is ids of options. */
    private static final Pattern OPTION_FILTER =
            Pattern.compile("(single|multiple)_select_\\w+|has_(any|none)_select_option_equal");

    /** Those for which that depends on the field. */
    private static final Pattern VALUE_FILTER = Pattern.compile("has_(not_)?value_equal");

    private static final Pattern ID = Pattern.compile("\\b[0-9]{1,18}\\b");
    private static final String FIELD = Conditions.FIELD.key();
    private static final String COLOR_CONDITIONS = "filters";
    private static final String ALLOWED_OPTIONS = "allowed_select_options";
    private static final List<String> GROUP_KEYS = List.of("group", "parent_group");

    private final IdMap ids;
    private final UnaryOperator<String> deletedOption;

    /** A deleted option's id stays in a filter, and matches no row in the copy either. */
    Remapping(IdMap ids) {
        this(ids, id -> id);
    }

    /** @param deletedOption what a filter gets for the id of an option that is not there */
    public Remapping(IdMap ids, UnaryOperator<String> deletedOption) {
        this.ids = ids;
        this.deletedOption = deletedOption;
    }

    /** @param stored the field's options as they are stored */
    public ObjectNode fieldOptions(Field field, ObjectNode stored) {
        ObjectNode options = stored.deepCopy();
        if (field.type() instanceof SelectType select) {
            List<Choices.Choice> choices = field.get(Choices.OPTION).all().stream()
                    .map(one -> new Choices.Choice(ids.get(IdKind.SELECT_OPTION, one.id()), one.value(), one.color()))
                    .toList();
            select.setChoices(options, new Choices(choices), ids.all(IdKind.SELECT_OPTION, select.defaults(field)));
        }
        // A link to a table that is not copied goes on leading there.
        field.link()
                .flatMap(link -> ids.find(IdKind.TABLE, link.target().value()))
                .ifPresent(target -> {
                    options.put(LinkFieldType.TABLE.key(), target);
                    replace(options, LinkFieldType.SELECTION_VIEW.key(), IdKind.VIEW);
                });
        return options;
    }

    /** For a table's default order and a view's options. */
    public String settings(String stored) {
        JsonNode json = Json.read(stored, JsonNode.class);
        rewrite(json);
        return json.toString();
    }

    /** For the options that a view has for each field, by the field's id. */
    public String viewFieldOptions(String stored) {
        ObjectNode copy = Json.object();
        Json.read(stored, ObjectNode.class)
                .forEachEntry((field, options) -> ids.find(IdKind.FIELD, Long.parseLong(field))
                        .ifPresent(id -> copy.set(id.toString(), options)));
        copy.forEach(this::rewrite);
        return copy.toString();
    }

    /** For a filter, filter group, sort, group-by or decoration. Empty if its field was not copied. */
    public Optional<String> viewPart(String stored) {
        ObjectNode settings = Json.read(stored, ObjectNode.class);
        // Deeper down, as in a decoration, groups have ids that mean nothing outside their part.
        GROUP_KEYS.forEach(key -> replace(settings, key, IdKind.VIEW_PART));
        return rewrite(settings) ? Optional.of(settings.toString()) : Optional.empty();
    }

    /** A filter whose field was not copied stays, broken, so that sharing the copy shows no more than the original. */
    public String filter(String stored) {
        return viewPart(stored).orElseGet(() -> {
            ObjectNode settings = FilterKind.withoutField(Json.read(stored, ObjectNode.class));
            GROUP_KEYS.forEach(key -> replace(settings, key, IdKind.VIEW_PART));
            return settings.toString();
        });
    }

    /** Works in place. Gives false for an object whose field was not copied. */
    private boolean rewrite(JsonNode json) {
        if (json instanceof ArrayNode items) {
            items.removeIf(item -> !rewrite(item));
        }
        if (!(json instanceof ObjectNode object)) {
            return true;
        }
        boolean conditional = !object.path(COLOR_CONDITIONS).isEmpty();
        object.forEach(this::rewrite);
        if (conditional && object.path(COLOR_CONDITIONS).isEmpty()) {
            // Without its conditions, a colour would take every row.
            return false;
        }
        object.propertyStream()
                .map(Map.Entry::getKey)
                .filter(FIELD_SLOT.asMatchPredicate())
                .toList()
                .forEach(key -> replace(object, key, IdKind.FIELD));
        rewriteOptions(object);
        replace(object, FIELD, IdKind.FIELD);
        return !object.path(FIELD).isNull();
    }

    private void rewriteOptions(ObjectNode object) {
        if (object.has(ALLOWED_OPTIONS)) {
            List<Long> allowed = object.get(ALLOWED_OPTIONS)
                    .valueStream()
                    .map(JsonNode::asLong)
                    .toList();
            object.set(ALLOWED_OPTIONS, Json.tree(ids.all(IdKind.SELECT_OPTION, allowed)));
        }
        JsonNode value = object.path(Conditions.VALUE.key());
        String type = object.path(Conditions.TYPE.key()).asText();
        boolean namesOptions = OPTION_FILTER.matcher(type).matches()
                || (VALUE_FILTER.matcher(type).matches()
                        && ids.isListOfOptions(object.path(FIELD).asLong()));
        if (value.isTextual() && namesOptions) {
            object.put(Conditions.VALUE.key(), ID.matcher(value.textValue()).replaceAll(id -> option(id.group())));
        }
    }

    private String option(String id) {
        return ids.find(IdKind.SELECT_OPTION, Long.parseLong(id))
                .map(String::valueOf)
                .orElseGet(() -> deletedOption.apply(id));
    }

    private void replace(ObjectNode object, String key, IdKind kind) {
        if (object.hasNonNull(key)) {
            object.put(key, ids.find(kind, object.get(key).asLong()).orElse(null));
        }
    }
}
