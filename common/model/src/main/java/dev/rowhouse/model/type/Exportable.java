package dev.rowhouse.model.type;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;

/** A type whose cells a table's export holds as something other than their text, or a list's texts. */
public interface Exportable extends FieldType {
    /** @param typed whether the file keeps numbers and dates as such, which CSV does not */
    ExportedCell export(String row, Field field, boolean typed);
}
