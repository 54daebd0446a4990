package dev.rowhouse.rows.view;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.CommaList;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.view.ViewDefinition;
import dev.rowhouse.rows.read.RowQuery;
import dev.rowhouse.rows.table.OpenTable;
import io.vertx.core.MultiMap;
import java.util.List;
import java.util.Optional;

/**
 * A view as one request may see it. Whatever reads its rows keeps to these fields and to this query, and so need not
 * know whether the caller is a member or a visitor.
 *
 * @param fields those that may be shown or named
 * @param query the view's filters and order, combined with the request's
 * @param groups the levels whose groups are counted
 * @param parameters the request's
 */
record OpenView(
        OpenTable table,
        ViewDefinition view,
        List<Field> fields,
        RowQuery query,
        List<Field> groups,
        MultiMap parameters) {
    Optional<Field> field(FieldId id) {
        return fields.stream().filter(field -> field.id().equals(id)).findFirst();
    }

    /** Whether the request's {@code include} asks for this beside the rows or the results. Unknown words are ignored. */
    boolean includes(String extra) {
        return CommaList.split(requireNonNullElse(parameters.get("include"), ""))
                .contains(extra);
    }

    ObjectNode fieldOptions() {
        return view.fieldOptions()
                .deepCopy()
                .retain(fields.stream().map(field -> field.id().toString()).toList());
    }

    /** The {@code from} and {@code where} for all its rows. */
    Sql rows() {
        return Sql.of("from ? r where ?", table.name(), query.where());
    }
}
