package dev.rowhouse.model.formula;

import dev.rowhouse.model.field.Link;

/**
 * The row that computed cells are worked out from.
 *
 * @param recorded whether it comes from an event, and so has its links in columns
 */
public record SourceRow(String alias, boolean recorded) {
    /** Linked rows are always read as they are now. */
    static final SourceRow LINKED = new SourceRow(Link.ROW, false);
}
