package dev.rowhouse.schema.view.part;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.Remapping;
import dev.rowhouse.schema.view.TableFields;
import dev.rowhouse.schema.view.View;
import dev.rowhouse.schema.view.color.ColorSource;
import dev.rowhouse.schema.view.type.ViewType;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Colours a row's border or background. The server keeps the rule, and a client applies it to the rows that it shows. */
@Singleton
public final class DecorationKind implements PartKind {
    private static final Option<String> TYPE = Option.choice("type", "left_border_color", "background_color");
    private static final Option<Integer> ORDER = Option.integer("order", 1, 0, Short.MAX_VALUE);
    private static final Option<ObjectNode> CONFIGURATION =
            new Option<>("value_provider_conf", Json.object(), DecorationKind::object, Option.schemaOf("object"));
    private static final Terms TERMS = new Terms(
            "decoration",
            ViewType.Feature.DECORATIONS,
            Limits.DECORATIONS_PER_VIEW,
            ErrorCode.ERROR_VIEW_DECORATION_DOES_NOT_EXIST,
            ErrorCode.ERROR_VIEW_DECORATION_NOT_SUPPORTED);

    private final Map<String, ColorSource> sources;
    private final Option<String> source;
    private final Option<ObjectNode> configuration = CONFIGURATION.remappedBy(this::remap);

    DecorationKind(@All List<ColorSource> sources) {
        this.sources = sources.stream().collect(toMap(ColorSource::name, one -> one));
        this.source = Option.choice(
                "value_provider_type",
                Stream.concat(Stream.of(""), this.sources.keySet().stream().sorted())
                        .toArray(String[]::new));
    }

    @Override
    public String name() {
        return "view_decoration";
    }

    @Override
    public String actionName() {
        return "decoration";
    }

    @Override
    public String listKey() {
        return "decorations";
    }

    @Override
    public Terms terms() {
        return TERMS;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TYPE, source, configuration, ORDER);
    }

    @Override
    public List<Option<?>> required() {
        return List.of(TYPE);
    }

    @Override
    public ObjectNode initial(View view) {
        int last = view.parts(getClass()).stream()
                .mapToInt(part -> part.get(ORDER))
                .max()
                .orElse(0);
        return Json.object().put(ORDER.key(), Math.min(last + 1, Short.MAX_VALUE));
    }

    @Override
    public Options settle(Part part, View view) {
        try {
            ObjectNode checked = sourceOf(part)
                    .map(colors -> colors.check(part.get(CONFIGURATION), view.fields()))
                    .orElseGet(Json::object);
            return Options.stored(options(), part.settings().toJson().set(CONFIGURATION.key(), checked));
        } catch (InvalidValueException problem) {
            throw Problems.at(CONFIGURATION.key(), problem);
        }
    }

    @Override
    public Options afterEdit(Part before, Part edited, TableFields fields) {
        return sourceOf(edited)
                .filter(colors -> colors.name().equals(before.get(source)))
                .map(colors -> colors.withDormant(edited.get(CONFIGURATION), before.get(CONFIGURATION), fields))
                .map(whole ->
                        Options.stored(options(), edited.settings().toJson().set(CONFIGURATION.key(), whole)))
                .orElseGet(edited::settings);
    }

    /** A colour whose field is gone is left out whenever the decoration is read. */
    @Override
    public void recheck(Part part, View view) {}

    @Override
    public long rank(Part part) {
        return part.get(ORDER);
    }

    @Override
    public ObjectNode asItApplies(Part part, TableFields fields) {
        ObjectNode json = part.toJson();
        sourceOf(part)
                .ifPresent(
                        colors -> json.set(CONFIGURATION.key(), colors.whatStillFits(part.get(CONFIGURATION), fields)));
        return json;
    }

    @Override
    public Optional<ObjectNode> forVisitors(Part part, TableFields fields, Set<FieldId> shown) {
        return sourceOf(part)
                .map(colors -> colors.forVisitors(colors.whatStillFits(part.get(CONFIGURATION), fields), shown))
                .map(configuration -> part.toJson().set(CONFIGURATION.key(), configuration));
    }

    private void remap(ObjectNode settings, Remapping ids) {
        ColorSource colors = sources.get(settings.path(source.key()).asText());
        if (colors != null) {
            Option.remap(colors.options(), object(settings.get(CONFIGURATION.key())), ids);
        }
    }

    private Optional<ColorSource> sourceOf(Part part) {
        return Optional.ofNullable(sources.get(part.get(source)));
    }

    private static ObjectNode object(JsonNode input) {
        if (input instanceof ObjectNode object) {
            return object;
        }
        throw new InvalidValueException("This must be an object.");
    }
}
