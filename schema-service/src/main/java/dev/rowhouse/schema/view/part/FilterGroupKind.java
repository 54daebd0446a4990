package dev.rowhouse.schema.view.part;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.schema.view.View;
import dev.rowhouse.schema.view.condition.Conditions;
import dev.rowhouse.schema.view.type.ViewType;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

@Singleton
final class FilterGroupKind implements PartKind {
    private static final Option<Optional<Long>> PARENT = Option.id("parent_group", IdKind.VIEW_PART);
    private static final Terms TERMS = new Terms(
            "filter group",
            ViewType.Feature.FILTERS,
            Limits.FILTERS_PER_VIEW,
            ErrorCode.ERROR_VIEW_FILTER_GROUP_DOES_NOT_EXIST,
            ErrorCode.ERROR_VIEW_FILTER_NOT_SUPPORTED);

    @Override
    public String name() {
        return "view_filter_group";
    }

    @Override
    public String listKey() {
        return "filter_groups";
    }

    @Override
    public String includedBy() {
        return "filters";
    }

    @Override
    public Terms terms() {
        return TERMS;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Conditions.FILTER_TYPE, PARENT);
    }

    @Override
    public Optional<Option<Optional<Long>>> groupOption() {
        return Optional.of(PARENT);
    }

    @Override
    public Options settle(Part part, View view) {
        FilterKind.conditionsOf(view).checkGroups(TERMS.missing());
        return part.settings();
    }
}
