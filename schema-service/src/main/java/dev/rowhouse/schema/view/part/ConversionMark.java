package dev.rowhouse.schema.view.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.filter.FilterFault;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a conversion of its field has done to a filter. The mark stays until the filter is changed, or the conversion undone. */
public enum ConversionMark {
    NONE(null),
    /** The filter still applies, to cells that are not what they were. */
    LOSSY(FilterFault.CELLS_CONVERTED),
    /** The filter is neither listed nor applied, even if its field gets the former type again. */
    UNFIT(FilterFault.FIELD_CONVERTED);

    static final Option<String> OPTION = Option.choice("conversion", "none", "lossy", "unfit");

    private final @Nullable FilterFault fault;

    ConversionMark(@Nullable FilterFault fault) {
        this.fault = fault;
    }

    public static ConversionMark on(Part filter) {
        return valueOf(filter.get(OPTION).toUpperCase(Locale.ROOT));
    }

    /** The filter with this mark. Nothing is stored. */
    public Part putOn(Part filter) {
        return filter.with(putIn(filter.settings().toJson()));
    }

    ObjectNode putIn(ObjectNode settings) {
        return settings.put(OPTION.key(), name().toLowerCase(Locale.ROOT));
    }

    Optional<FilterFault> fault() {
        return Optional.ofNullable(fault);
    }
}
