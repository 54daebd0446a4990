package dev.rowhouse.model.table;

import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.id.TableId;
import java.util.List;

/** The fields of another table that a table's computed fields, or the names in its links, are worked out from. */
public record SourceTable(TableId id, List<FieldDefinition> fields) {}
