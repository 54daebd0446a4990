package dev.rowhouse.schema.field;

import dev.rowhouse.schema.catalog.StoredField;
import java.util.List;

/** @param related the computed fields of the same table that the change to the field bears on */
record ChangedField(StoredField field, List<StoredField> related) {}
