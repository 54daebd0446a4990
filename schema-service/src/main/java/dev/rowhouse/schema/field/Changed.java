package dev.rowhouse.schema.field;

import java.util.List;

/** @param related the computed fields of the same table that the change to the field bears on */
record Changed(StoredField field, List<StoredField> related) {}
