package dev.rowhouse.schema.view.type;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.file.Attachment;
import dev.rowhouse.model.file.AttachmentLinks;
import dev.rowhouse.model.filter.FilterTree;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.view.FormDefinition;
import dev.rowhouse.schema.view.TableFields;
import dev.rowhouse.schema.view.View;
import dev.rowhouse.schema.view.condition.Conditions;
import dev.rowhouse.schema.view.condition.FilterRules;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Asks for some of the table's fields, and adds a row for each submission. It shows no rows. */
@Singleton
public record FormViewType(FilterRules filters, AttachmentLinks links) implements ViewType {
    public static final Option<String> LABEL = Option.text("name", Limits.NAME_LENGTH);
    public static final Option<String> DESCRIPTION = Option.text("description", Limits.DESCRIPTION_LENGTH);
    public static final Option<String> TITLE = Option.text("title", Limits.NAME_LENGTH);
    public static final Option<String> MODE = Option.choice("mode", "form", "survey");
    public static final Option<String> SUBMIT_TEXT = Option.word("submit_text", "Submit", Limits.NAME_LENGTH);
    public static final Option<Optional<JsonNode>> COVER_IMAGE = image("cover_image");
    public static final Option<Optional<JsonNode>> LOGO_IMAGE = image("logo_image");
    public static final List<Option<Optional<JsonNode>>> IMAGES = List.of(COVER_IMAGE, LOGO_IMAGE);
    public static final Option<List<Conditions.Leaf>> CONDITIONS = Conditions.leaves("conditions");
    public static final Option<List<Conditions.Group>> GROUPS = Conditions.groups("condition_groups");

    private static final Option<String> ACTION = Option.choice("submit_action", "MESSAGE", "REDIRECT");
    private static final Option<String> MESSAGE = Option.text("submit_action_message", Limits.DESCRIPTION_LENGTH);
    private static final Option<String> REDIRECT =
            new Option<>("submit_action_redirect_url", "", FormViewType::webAddress, Option.schemaOf("string"));
    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://\\S+");

    private static final Option<Boolean> ENABLED = Option.flag("enabled");
    private static final Option<Boolean> REQUIRED = Option.flag("required", true);
    private static final Option<Boolean> CONDITIONAL = Option.flag("show_when_matching_conditions");
    private static final Option<String> CONDITION_TYPE = Option.choice("condition_type", "AND", "OR");
    private static final Option<String> COMPONENT = Option.word("field_component", "default", 32);
    private static final Option<Boolean> ALL_OPTIONS = Option.flag("include_all_select_options", true);
    private static final Option<List<Long>> ALLOWED_OPTIONS = new Option<List<Long>>(
                    "allowed_select_options",
                    List.of(),
                    input -> JsonValues.items(input).stream()
                            .map(JsonValues::id)
                            .distinct()
                            .toList(),
                    Option.schemaOf("array"))
            .holding(IdKind.SELECT_OPTION);

    @Override
    public String name() {
        return "form";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.SHARING);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TITLE, DESCRIPTION, MODE, COVER_IMAGE, LOGO_IMAGE, SUBMIT_TEXT, ACTION, MESSAGE, REDIRECT);
    }

    @Override
    public ObjectNode show(Options options) {
        ObjectNode json = options.toJson();
        IMAGES.forEach(image ->
                options.get(image).ifPresent(file -> json.set(image.key(), links.showUpload(Attachment.of(file)))));
        return json;
    }

    @Override
    public List<Option<?>> fieldOptions() {
        return List.of(
                LABEL,
                DESCRIPTION,
                ENABLED,
                REQUIRED,
                CONDITIONAL,
                CONDITION_TYPE,
                ORDER,
                CONDITIONS,
                GROUPS,
                COMPONENT,
                ALL_OPTIONS,
                ALLOWED_OPTIONS);
    }

    @Override
    public boolean shows(Options fieldOptions) {
        return fieldOptions.get(ENABLED);
    }

    @Override
    public int fieldsShownAtFirst() {
        return 0;
    }

    @Override
    public void settle(ObjectNode fieldOptions, Field field, TableFields fields) {
        Options options = Options.stored(fieldOptions(), fieldOptions);
        if (options.get(ENABLED) && !canAsk(field)) {
            throw ErrorCode.ERROR_FORM_VIEW_FIELD_TYPE_IS_NOT_SUPPORTED.because("A form cannot ask for \""
                    + field.name() + "\", a " + field.type().name() + " field.");
        }
        if (!options.get(ALLOWED_OPTIONS).stream().allMatch(id -> hasOption(field, id))) {
            throw ErrorCode.ERROR_SELECT_OPTION_DOES_NOT_BELONG_TO_FIELD.because(
                    "allowed_select_options names an option that \"" + field.name() + "\" does not have.");
        }
        Conditions conditions = conditionsIn(options);
        conditions.checkGroups(ErrorCode.ERROR_FORM_VIEW_FIELD_OPTIONS_CONDITION_GROUP_DOES_NOT_EXIST);
        conditions.leaves().forEach(leaf -> filters.check(leaf.condition(), fields));
        conditions.numbered().writeTo(fieldOptions, CONDITIONS, GROUPS);
    }

    @Override
    public void dropWhatNoLongerFits(ObjectNode fieldOptions, Field field, TableFields fields) {
        Options options = Options.stored(fieldOptions(), fieldOptions);
        fieldOptions.put(ENABLED.key(), options.get(ENABLED) && canAsk(field));
        fieldOptions.set(
                ALLOWED_OPTIONS.key(),
                Json.tree(options.get(ALLOWED_OPTIONS).stream()
                        .filter(id -> hasOption(field, id))
                        .toList()));
        conditionsIn(options)
                .retaining(condition -> filters.fits(condition, fields))
                .writeTo(fieldOptions, CONDITIONS, GROUPS);
    }

    @Override
    public void keepDormant(ObjectNode edited, Options stored, TableFields fields) {
        conditionsIn(Options.stored(fieldOptions(), edited))
                .keeping(conditionsIn(stored), condition -> filters.fits(condition, fields))
                .writeTo(edited, CONDITIONS, GROUPS);
    }

    @Override
    public Optional<FormDefinition> form(View view) {
        Map<FieldId, Options> asked = view.visibleFieldOptions();
        List<FormDefinition.Question> questions = asked.entrySet().stream()
                .map(entry -> question(view.fields().require(entry.getKey()), entry.getValue(), asked.keySet()))
                .toList();
        Options options = view.options();
        return Optional.of(
                new FormDefinition(questions, options.get(ACTION), options.get(MESSAGE), options.get(REDIRECT)));
    }

    /** A visitor can meet only conditions on fields that the form asks for, and learns of no other field. */
    public static Conditions conditionsAmong(Set<FieldId> asked, Options fieldOptions) {
        return conditionsIn(fieldOptions).retaining(condition -> asked.contains(condition.field()));
    }

    private static FormDefinition.Question question(Field field, Options options, Set<FieldId> asked) {
        boolean limited = field.is(Trait.CHOICE) && !options.get(ALL_OPTIONS);
        return new FormDefinition.Question(
                field.id(),
                options.get(REQUIRED),
                options.get(CONDITIONAL)
                        ? conditionsAmong(asked, options).tree(options.get(CONDITION_TYPE))
                        : FilterTree.NONE,
                limited ? options.get(ALLOWED_OPTIONS) : null);
    }

    private static Conditions conditionsIn(Options fieldOptions) {
        return new Conditions(fieldOptions.get(CONDITIONS), fieldOptions.get(GROUPS));
    }

    /** Asking for people would tell a visitor who the members are. */
    private static boolean canAsk(Field field) {
        return !field.is(Trait.READ_ONLY) && !field.is(ValueKind.PEOPLE);
    }

    private static boolean hasOption(Field field, long id) {
        return field.is(Trait.CHOICE) && field.get(Choices.OPTION).withId(id).isPresent();
    }

    /** A client sends the visitor there, so {@code javascript:} must not get in. */
    private static String webAddress(JsonNode input) {
        String address = input.isNull() ? "" : JsonValues.text(input, Limits.URL_LENGTH);
        if (!address.isEmpty() && !WEB_ADDRESS.matcher(address).matches()) {
            throw new InvalidValueException("This must be an address that starts with http:// or https://.");
        }
        return address;
    }

    /** It holds an {@link Attachment}, which has been looked up by the time that this reads it. */
    private static Option<Optional<JsonNode>> image(String key) {
        return Option.optional(key, "object", input -> input);
    }
}
