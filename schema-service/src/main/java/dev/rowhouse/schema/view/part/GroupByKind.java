package dev.rowhouse.schema.view.part;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.schema.view.condition.Conditions;
import dev.rowhouse.schema.view.type.GridViewType;
import dev.rowhouse.schema.view.type.ViewType;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
public final class GroupByKind extends OrderingKind {
    private static final Terms TERMS = new Terms(
            "group-by",
            ViewType.Feature.GROUP_BYS,
            Limits.GROUP_BYS_PER_VIEW,
            ErrorCode.ERROR_VIEW_GROUP_BY_DOES_NOT_EXIST,
            ErrorCode.ERROR_VIEW_GROUP_BY_NOT_SUPPORTED);

    GroupByKind() {
        super(ErrorCode.ERROR_VIEW_GROUP_BY_FIELD_NOT_SUPPORTED, ErrorCode.ERROR_VIEW_GROUP_BY_FIELD_ALREADY_EXISTS);
    }

    @Override
    public String name() {
        return "view_group_by";
    }

    @Override
    public String actionName() {
        return "view_group";
    }

    @Override
    public String listKey() {
        return "group_bys";
    }

    @Override
    public Terms terms() {
        return TERMS;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Conditions.FIELD, DIRECTION, GridViewType.WIDTH, TYPE);
    }
}
