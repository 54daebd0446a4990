package dev.rowhouse.schema.view.part;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.filter.FilterFault;
import dev.rowhouse.model.filter.IdFilters;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.view.TableFields;
import dev.rowhouse.schema.view.View;
import dev.rowhouse.schema.view.condition.Conditions;
import dev.rowhouse.schema.view.condition.FilterRules;
import dev.rowhouse.schema.view.type.ViewType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

@Singleton
public record FilterKind(FilterRules rules, Database database) implements PartKind {
    public static final String NAME = "view_filter";

    /** The key of a view's list of the filters that close it to visitors. */
    public static final String BROKEN = "broken_filters";

    /** The field of a filter whose own has been purged, or was not copied. */
    public static final long NO_FIELD = 0;

    private static final Option<Optional<Long>> GROUP = Option.id("group", IdKind.VIEW_PART);
    private static final Terms TERMS = new Terms(
            "filter",
            ViewType.Feature.FILTERS,
            Limits.FILTERS_PER_VIEW,
            ErrorCode.ERROR_VIEW_FILTER_DOES_NOT_EXIST,
            ErrorCode.ERROR_VIEW_FILTER_NOT_SUPPORTED);

    private static final Pattern ROW_ID = Pattern.compile("[0-9]{1,18}");

    /** The view's filters that apply, in their groups. */
    public static Conditions conditionsOf(View view) {
        return new Conditions(
                view.parts(FilterKind.class).stream().map(FilterKind::leafOf).toList(),
                view.parts(FilterGroupKind.class).stream()
                        .map(group -> new Conditions.Group(
                                LongNode.valueOf(group.id()), group.get(Conditions.FILTER_TYPE), groupOf(group)))
                        .toList());
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String listKey() {
        return "filters";
    }

    @Override
    public Terms terms() {
        return TERMS;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Conditions.FIELD, Conditions.TYPE, Conditions.VALUE, GROUP, ConversionMark.OPTION);
    }

    @Override
    public List<Option<?>> required() {
        return List.of(Conditions.FIELD, Conditions.TYPE);
    }

    @Override
    public Optional<Option<Optional<Long>>> groupOption() {
        return Optional.of(GROUP);
    }

    @Override
    public Options settle(Part part, View view) {
        try {
            rules.check(leafOf(part).condition(), view.fields());
        } catch (InvalidValueException problem) {
            throw Problems.at(Conditions.TYPE.key(), problem);
        }
        conditionsOf(view.with(ConversionMark.NONE.putOn(part)))
                .checkGroups(ErrorCode.ERROR_VIEW_FILTER_GROUP_DOES_NOT_EXIST);
        return part.settings();
    }

    @Override
    public boolean applies(Part part, TableFields fields) {
        return ConversionMark.on(part) != ConversionMark.UNFIT
                && rules.fits(leafOf(part).condition(), fields);
    }

    /** Whoever changes a filter has seen what a conversion did to it. */
    @Override
    public Options afterEdit(Part before, Part edited, TableFields fields) {
        return ConversionMark.NONE.putOn(edited).settings();
    }

    @Override
    public boolean outlivesItsField() {
        return true;
    }

    /** What is wrong with the filter, as far as that shows without a query. */
    public Optional<FilterFault> faultIn(Part filter, TableFields fields) {
        Optional<FilterFault> fault = rules.faultIn(leafOf(filter).condition(), fields);
        return fault.filter(Set.of(FilterFault.FIELD_DELETED, FilterFault.FORMULA_BROKEN)::contains)
                .or(() -> ConversionMark.on(filter).fault())
                .or(() -> fault);
    }

    /** A filter's settings once its field is gone for good. Its value goes too, since roles can no longer hide it. */
    public static ObjectNode withoutField(ObjectNode settings) {
        return settings.deepCopy().put(Conditions.FIELD.key(), NO_FIELD).put(Conditions.VALUE.key(), "");
    }

    @Override
    public Uni<ObjectNode> describe(Part part, View view) {
        ObjectNode json = part.toJson();
        ObjectNode preloaded = json.putObject("preload_values");
        Optional<Link> link = view.fields().require(part.get(Conditions.FIELD)).link();
        if (link.isEmpty() || !IdFilters.namesLinkedRows(part.get(Conditions.TYPE))) {
            return Async.item(json);
        }
        return nameOfRow(link.get(), part.get(Conditions.VALUE), view.fields())
                .invoke(name -> preloaded.put("display_name", name.orElse(null)))
                .replaceWith(json);
    }

    private Uni<Optional<String>> nameOfRow(Link link, String id, TableFields fields) {
        return ROW_ID.matcher(id).matches() && fields.showsNamesIn(link)
                ? database.find(
                        Sql.of("select ? ?", link.name(), link.rowsAmong(Sql.ids(List.of(Long.valueOf(id))))),
                        row -> row.getString(0))
                : Async.item(Optional.empty());
    }

    static Conditions.Leaf leafOf(Part filter) {
        return new Conditions.Leaf(
                LongNode.valueOf(filter.id()),
                filter.get(Conditions.FIELD),
                filter.get(Conditions.TYPE),
                filter.get(Conditions.VALUE),
                groupOf(filter));
    }

    private static JsonNode groupOf(Part part) {
        return part.group().<JsonNode>map(LongNode::valueOf).orElse(NullNode.getInstance());
    }
}
