package dev.rowhouse.schema.view.type;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.aggregation.AggregationTypes;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.view.ViewDefinition;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.view.TableFields;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rows and columns, with a total under any column. */
@Singleton
public record GridViewType(AggregationTypes aggregations) implements ViewType {
    public static final Option<Integer> WIDTH = Option.integer("width", 200, 1, Short.MAX_VALUE);

    /** What the client calls the total. It may be one that it derives from the raw one, such as a percentage. */
    private static final Option<String> AGGREGATION = Option.text("aggregation_type", 48);

    private static final Option<String> RAW_AGGREGATION = Option.text("aggregation_raw_type", 48);
    private static final List<Option<?>> OPTIONS = List.of(
            Option.choice("row_identifier_type", "id", "count"),
            Option.choice("row_height_size", "small", "medium", "large"));

    @Override
    public String name() {
        return StoredView.GRID;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.values());
    }

    @Override
    public List<Option<?>> options() {
        return OPTIONS;
    }

    @Override
    public List<Option<?>> fieldOptions() {
        return List.of(WIDTH, HIDDEN, ORDER, AGGREGATION, RAW_AGGREGATION);
    }

    @Override
    public int fieldsShownAtFirst() {
        return Limits.FIELDS_PER_TABLE;
    }

    @Override
    public boolean showsNewFields() {
        return true;
    }

    @Override
    public void settle(ObjectNode fieldOptions, Field field, TableFields fields) {
        String name = rawAggregation(fieldOptions);
        if (!name.isEmpty()
                && !aggregations
                        .named(name)
                        .orElseThrow(() -> JsonValues.notAChoice(aggregations.names()))
                        .fits(field)) {
            throw ErrorCode.ERROR_AGGREGATION_DOES_NOT_SUPPORTED_FIELD.because("There is no " + name + " of \""
                    + field.name() + "\", a " + field.type().name() + " field.");
        }
    }

    @Override
    public void dropWhatNoLongerFits(ObjectNode fieldOptions, Field field, TableFields fields) {
        String name = rawAggregation(fieldOptions);
        if (!name.isEmpty()
                && aggregations.named(name).filter(type -> type.fits(field)).isEmpty()) {
            fieldOptions.remove(List.of(AGGREGATION.key(), RAW_AGGREGATION.key()));
        }
    }

    @Override
    public List<ViewDefinition.FieldAggregation> aggregations(Map<FieldId, Options> visible) {
        return visible.entrySet().stream()
                .map(entry -> new ViewDefinition.FieldAggregation(
                        entry.getKey(), entry.getValue().get(RAW_AGGREGATION)))
                .filter(aggregation -> !aggregation.type().isEmpty())
                .toList();
    }

    private static String rawAggregation(ObjectNode fieldOptions) {
        return RAW_AGGREGATION.read(fieldOptions.path(RAW_AGGREGATION.key()));
    }
}
