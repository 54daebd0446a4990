package dev.rowhouse.model.formula;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.rowhouse.model.field.CommonValue;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What {@code link()} and {@code button()} give: a {@code url} and a {@code label}. */
final class Hyperlink extends ObjectValue {
    Hyperlink() {
        super("link");
    }

    @Override
    public void write(@Nullable String selected, Field field, JsonGenerator json) throws IOException {
        json.writeRawValue(requireNonNullElse(selected, "null"));
    }

    @Override
    public Sql displayText(Sql cell, Field field) {
        return Sql.of("coalesce(nullif(? ->> 'label', ''), ? ->> 'url')", cell, cell);
    }

    /** As text it keeps its address. */
    @Override
    public CommonValue toCommon(Sql cell, Field field) {
        String labelled = "coalesce(nullif(? ->> 'label', '') || ' (' || (? ->> 'url') || ')', ? ->> 'url')";
        return CommonValue.ofText(field, cell, Sql.of(labelled, cell, cell, cell));
    }
}
