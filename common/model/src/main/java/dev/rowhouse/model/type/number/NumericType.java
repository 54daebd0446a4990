package dev.rowhouse.model.type.number;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.field.CommonValue;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.Exportable;
import dev.rowhouse.model.type.ExportedCell;
import dev.rowhouse.model.type.Importable;
import dev.rowhouse.model.written.WrittenColumn;
import java.util.function.UnaryOperator;

/** A type whose cells are plain numbers. */
public interface NumericType extends Importable, Exportable {
    @Override
    default ValueKind kind() {
        return ValueKind.NUMBER;
    }

    /** As text, a number is its plain digits, which any other type can read. */
    @Override
    default CommonValue toCommon(Sql cell, Field field) {
        return CommonValue.ofText(field, cell, Sql.of("?::text", cell)).withNumber(cell);
    }

    @Override
    default UnaryOperator<JsonNode> reader(WrittenColumn column, Field field) {
        return column.numberReader("", "", Integer.MAX_VALUE);
    }

    @Override
    default ExportedCell export(String row, Field field, boolean typed) {
        return ExportedCell.value(typed ? ExportedCell.Form.NUMBER : ExportedCell.Form.FIGURE, row, field);
    }
}
