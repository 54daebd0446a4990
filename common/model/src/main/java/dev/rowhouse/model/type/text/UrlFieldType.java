package dev.rowhouse.model.type.text;

import dev.rowhouse.model.Limits;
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

/** Checked lightly: no white space, and a dot or a scheme's slashes with something on each side. */
@Singleton
@SampleField(place = 6, name = "Website")
public final class UrlFieldType extends PatternTextType implements Importable, Sampled {
    public UrlFieldType() {
        super(
                "url",
                ValueKind.URL,
                "\\S[^\\s.]*\\.\\S+|[^\\s/]+//\\S+",
                Limits.URL_LENGTH,
                "a URL like https://example.com, without spaces");
    }

    @Override
    public boolean recognises(WrittenColumn column, List<String> warnings) {
        return column.profile().holdsUrls();
    }

    @Override
    public Optional<?> sample(Sample sample, Field field) {
        String page = sample.word() + ".example.com/" + sample.word() + sample.serial("/");
        return Optional.of("https://" + (sample.isFirst() ? "example.com/" : page));
    }
}
