package dev.rowhouse.model.type.text;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.type.Importable;
import dev.rowhouse.model.type.Sample;
import dev.rowhouse.model.type.SampleField;
import dev.rowhouse.model.type.Sampled;
import dev.rowhouse.model.written.WrittenColumn;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

@Singleton
@SampleField(place = 7, name = "Email")
public final class EmailFieldType extends PatternTextType implements Importable, Sampled {
    public EmailFieldType() {
        super("email", ValueKind.CHAR, "[^\\s@,]+@[^\\s@,]+", 254, "one email address like ada@example.com");
    }

    @Override
    public boolean recognises(WrittenColumn column, List<String> warnings) {
        return column.profile().holdsEmailAddresses();
    }

    @Override
    public Optional<?> sample(Sample sample, Field field) {
        return Optional.of((sample.isFirst() ? "sample" : sample.userName() + sample.serial("")) + "@example.com");
    }
}
