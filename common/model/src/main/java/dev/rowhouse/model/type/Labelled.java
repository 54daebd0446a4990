package dev.rowhouse.model.type;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.sql.Sql;

/** A type whose cells are ids. A row's history keeps what each stood for at the time. */
public interface Labelled extends FieldType {
    /** SQL for a JSON object that describes, by id, each of those in a {@code bigint[]}. */
    Sql labels(Sql ids, Field field);

    /** Where the API's {@code fields_metadata} has that object. */
    String labelsKey();
}
