package dev.rowhouse.model.filter;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Why a saved filter may no longer hold back the rows that it was made to. */
public enum FilterFault {
    FIELD_DELETED,
    /** To a type that the filter does not fit. */
    FIELD_CONVERTED,
    /** The filter still fits its field, but a conversion has changed or emptied cells. */
    CELLS_CONVERTED,
    FORMULA_BROKEN,
    NO_VALUE,
    UNREADABLE_VALUE,
    /** An option, a linked row or a person that its value names. */
    CHOICE_DELETED;

    @JsonValue
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
