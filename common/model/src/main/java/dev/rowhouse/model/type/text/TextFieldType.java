package dev.rowhouse.model.type.text;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.Adoptable;
import dev.rowhouse.model.type.Sample;
import dev.rowhouse.model.type.SampleField;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Singleton
@SampleField(place = 1, name = "Title")
public final class TextFieldType extends FreeTextType implements Adoptable {
    private static final Option<String> DEFAULT = Option.text("text_default", 255);

    public TextFieldType() {
        super("text", DEFAULT, MAX_LENGTH);
    }

    @Override
    public void validate(Field field, Problems problems) {
        problems.check(List.of(DEFAULT.key()), () -> recheck(field.get(DEFAULT), field));
    }

    @Override
    public @Nullable String defaultValue(Field field) {
        return field.get(DEFAULT).isEmpty() ? null : field.get(DEFAULT);
    }

    @Override
    String words(Sample sample) {
        return sample.title();
    }

    @Override
    public Optional<Fit> adopt(AddedColumn column) {
        Integer length =
                column.modifier(1).filter(most -> most <= Limits.TEXT_LENGTH).orElse(null);
        return Optional.of(new Fit(Json.object().put(MAX_LENGTH.key(), length), Sql.FALSE))
                .filter(fit -> Set.of("text", "character varying", "character").contains(column.baseType()));
    }
}
