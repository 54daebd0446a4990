package dev.rowhouse.rows.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.aggregation.AggregatedColumn;
import dev.rowhouse.model.aggregation.AggregationType;
import dev.rowhouse.model.aggregation.AggregationTypes;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.rows.read.RowPages;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowShape;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;

/** Works out a view's aggregations when they are asked for, in one statement. Nothing is kept, so nothing is stale. */
@Singleton
record Aggregations(AggregationTypes types, RowPages pages, Database database, ServiceClient services) {
    /** Those that the view's field options ask for. */
    Uni<ObjectNode> saved(OpenView view) {
        List<Wanted> wanted = view.view().aggregations().stream()
                .flatMap(saved -> view
                        .field(saved.field())
                        .flatMap(field -> types.named(saved.type())
                                .map(type -> new Wanted(field.id().key(), field, type)))
                        .stream())
                .filter(each -> each.type().fits(each.field()))
                .toList();
        return compute(view, wanted);
    }

    Uni<ObjectNode> one(OpenView view, FieldId id, String typeName) {
        return view.field(id)
                .map(field -> compute(view, List.of(new Wanted("value", field, fitting(typeName, field)))))
                .orElseGet(() -> refuse(view, id));
    }

    private Uni<ObjectNode> compute(OpenView view, List<Wanted> wanted) {
        Sql results = Sql.each(
                wanted,
                each -> Sql.of(
                        ", (?)::text",
                        each.type().sql(new AggregatedColumn(each.field(), RowShape.ALIAS, view.rows()))));
        Sql statement = wanted.isEmpty()
                ? view.query().guardedCount(view.table())
                : Sql.of(
                        "select count(*)? ? having ?",
                        results,
                        view.rows(),
                        view.table().guard());
        return pages.limited(() -> database.find(statement, row -> row))
                .map(found -> reply(found.orElseThrow(OpenTable::guardFailed), wanted, view.includes("total")));
    }

    private static ObjectNode reply(Row row, List<Wanted> wanted, boolean withTotal) {
        ObjectNode reply = Json.object();
        for (int i = 0; i < wanted.size(); i++) {
            Wanted each = wanted.get(i);
            String result = row.getString(i + 1);
            reply.set(
                    each.key(),
                    result == null ? NullNode.getInstance() : each.type().read(result, each.field()));
        }
        return withTotal ? reply.put("total", row.getLong(0)) : reply;
    }

    private AggregationType fitting(String name, Field field) {
        AggregationType type = types.named(name)
                .orElseThrow(() -> ErrorCode.ERROR_AGGREGATION_TYPE_DOES_NOT_EXIST.because(
                        "The parameter type must be one of " + String.join(", ", types.names()) + "."));
        if (!type.fits(field)) {
            throw ErrorCode.ERROR_AGGREGATION_DOES_NOT_SUPPORTED_FIELD.because(
                    "The aggregation " + name + " does not fit \"" + field.name() + "\", a "
                            + field.type().name() + " field.");
        }
        return type;
    }

    /** The lookup fails by itself if there is no such field anywhere. */
    private Uni<ObjectNode> refuse(OpenView view, FieldId id) {
        if (view.table().model().restriction().hidden().contains(id)) {
            throw id.missing();
        }
        return services.get(view.table().caller(), Service.SCHEMA, "/internal/descriptions/field/" + id, JsonNode.class)
                .chain(() -> Async.failure(id.notInTable()));
    }

    private record Wanted(String key, Field field, AggregationType type) {}
}
