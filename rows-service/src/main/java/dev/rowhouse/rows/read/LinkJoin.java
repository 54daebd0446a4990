package dev.rowhouse.rows.read;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.CommaList;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.rows.table.RowShape;
import io.vertx.core.MultiMap;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code LINK__join=A,B}: each entry of the link's cell gets those fields of the linked row. */
public record LinkJoin(String link, List<String> fields, FieldNaming naming) {
    private static final String SUFFIX = "__join";
    private static final int FIRST_CELL = 3;

    public static List<LinkJoin> parse(MultiMap parameters, FieldNaming naming) {
        List<LinkJoin> joins = parameters.entries().stream()
                .filter(parameter -> parameter.getKey().endsWith(SUFFIX))
                .map(parameter -> new LinkJoin(
                        parameter.getKey().substring(0, parameter.getKey().length() - SUFFIX.length()),
                        CommaList.split(parameter.getValue()),
                        naming))
                .toList();
        if (joins.size() > Limits.TABLES_PER_REQUEST) {
            throw ErrorCode.ERROR_QUERY_PARAMETER_VALIDATION.because(
                    "A request joins " + Limits.TABLES_PER_REQUEST + " links at most.");
        }
        return joins;
    }

    Field linkIn(TableModel model) {
        return model.field(link, naming)
                .filter(field -> field.link().isPresent())
                .orElseThrow(() -> ErrorCode.ERROR_FIELD_DOES_NOT_EXIST.because(
                        "The table has no link field \"" + link + "\" to join through."));
    }

    RowShape.Cell cell(Field field, TableModel target) {
        Link way = field.link().orElseThrow();
        List<RowShape.Cell> joined = fields.stream()
                .distinct()
                .map(key -> RowShape.Cell.of(joinable(key, target), naming, Link.ROW))
                .toList();
        Sql select = Sql.of(
                "(select json_agg(array[linked.id::text, ?, linked.\"order\"::text?] ?)::text ?)",
                way.name(),
                Sql.each(joined, cell -> Sql.of(", ?", cell.select())),
                Link.IN_ORDER,
                way.rowsOf(RowShape.ALIAS));
        return new RowShape.Cell(
                new SerializedString(naming.keyOf(field)), select, (selected, json) -> write(selected, joined, json));
    }

    private Field joinable(String key, TableModel target) {
        Field field = target.field(key, naming)
                .orElseThrow(() ->
                        ErrorCode.ERROR_FIELD_DOES_NOT_EXIST.because("The linked table has no field \"" + key + "\"."));
        if (field.link().isPresent()) {
            throw ErrorCode.ERROR_INCOMPATIBLE_FIELD_TYPE.because(
                    "\"" + field.name() + "\" is a link, which cannot be joined through another.");
        }
        return field;
    }

    private static void write(@Nullable String selected, List<RowShape.Cell> joined, JsonGenerator json)
            throws IOException {
        json.writeStartArray();
        for (String[] texts : Json.read(requireNonNullElse(selected, "[]"), String[][].class)) {
            json.writeStartObject();
            json.writeNumberField("id", Long.parseLong(texts[0]));
            json.writeStringField("value", texts[1]);
            json.writeStringField("order", texts[2]);
            for (int i = 0; i < joined.size(); i++) {
                joined.get(i).write(texts[FIRST_CELL + i], json);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
