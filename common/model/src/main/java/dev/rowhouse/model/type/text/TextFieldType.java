package dev.rowhouse.model.type.text;

import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Option;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Singleton
public final class TextFieldType extends FreeTextType {
    private static final Option<String> DEFAULT = Option.text("text_default", 255);

    @Override
    public String name() {
        return "text";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(DEFAULT, MAX_LENGTH);
    }

    @Override
    public void validate(Field field, Problems problems) {
        problems.check(List.of(DEFAULT.key()), () -> recheck(field.get(DEFAULT), field));
    }

    @Override
    public @Nullable String defaultValue(Field field) {
        return field.get(DEFAULT).isEmpty() ? null : field.get(DEFAULT);
    }
}
