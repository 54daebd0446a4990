package dev.rowhouse.model.type.text;

import dev.rowhouse.model.field.Option;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
public final class LongTextFieldType extends FreeTextType {
    private static final Option<Boolean> RICH_TEXT = Option.flag("long_text_enable_rich_text");

    @Override
    public String name() {
        return "long_text";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(RICH_TEXT, MAX_LENGTH);
    }
}
