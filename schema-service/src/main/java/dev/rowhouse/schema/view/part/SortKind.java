package dev.rowhouse.schema.view.part;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.schema.view.condition.Conditions;
import dev.rowhouse.schema.view.type.ViewType;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
public final class SortKind extends OrderingKind {
    private static final Terms TERMS = new Terms(
            "sort",
            ViewType.Feature.SORTS,
            Limits.FIELDS_PER_ORDER,
            ErrorCode.ERROR_VIEW_SORT_DOES_NOT_EXIST,
            ErrorCode.ERROR_VIEW_SORT_NOT_SUPPORTED);

    SortKind() {
        super(ErrorCode.ERROR_VIEW_SORT_FIELD_NOT_SUPPORTED, ErrorCode.ERROR_VIEW_SORT_FIELD_ALREADY_EXISTS);
    }

    @Override
    public String name() {
        return "view_sort";
    }

    @Override
    public String listKey() {
        return "sortings";
    }

    @Override
    public Terms terms() {
        return TERMS;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Conditions.FIELD, DIRECTION, TYPE);
    }
}
