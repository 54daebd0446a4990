package dev.rowhouse.model.type.people;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.CommonValue;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.ReferenceType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Members of the workspace, in the order in which they were given. */
@Singleton
public final class CollaboratorsFieldType implements ReferenceType {
    private static final Option<Boolean> NOTIFY = Option.flag("notify_user_when_added", true);

    @Override
    public String name() {
        return "multiple_collaborators";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.LIST, Trait.PEOPLE);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(NOTIFY);
    }

    @Override
    public @Nullable String parse(JsonNode input, Field field) {
        if (!input.isNull() && !input.isArray()) {
            throw new InvalidValueException("This must be a list of members, like [{\"id\": 1}].");
        }
        return ReferenceType.references(input.valueStream()
                .<JsonNode>map(
                        member -> LongNode.valueOf(JsonValues.id(member.isObject() ? member.path("id") : member)))
                .toList());
    }

    @Override
    public Sql lookUp(Collection<JsonNode> references, Field field) {
        return Sql.of(
                "select to_jsonb(user_id), user_id from permissions.workspace_members where workspace_id = ? and user_id = any(?)",
                field.workspaceId(),
                ReferenceType.idsAmong(references));
    }

    @Override
    public String target() {
        return "the id of a member of this workspace";
    }

    @Override
    public Sql select(String row, Field field) {
        return Sql.of("""
                (select json_agg(json_build_object('id', user_id, 'name', name) order by place)::text
                from unnest(?) with ordinality as listed(user_id, place) join permissions.user_names using (user_id))""", cell(row, field));
    }

    @Override
    public Sql displayText(Sql cell, Field field) {
        return toCommon(cell, field).text();
    }

    @Override
    public CommonValue toCommon(Sql cell, Field field) {
        return CommonValue.ofList(field, cell, Sql.of("data.user_names(?)", cell));
    }

    @Override
    public Sql fromCommon(CommonValue value, Field field) {
        if (value.source().is(Trait.PEOPLE)) {
            return value.source().is(Trait.LIST) ? value.cell() : Sql.of("nullif(array[?], '{null}')", value.cell());
        }
        return Sql.of("data.members_named(?, ?)", value.asList(), Sql.literal(field.workspaceId()));
    }
}
