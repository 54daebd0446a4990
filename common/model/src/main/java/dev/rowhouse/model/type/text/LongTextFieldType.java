package dev.rowhouse.model.type.text;

import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.type.Importable;
import dev.rowhouse.model.type.Sample;
import dev.rowhouse.model.type.SampleField;
import dev.rowhouse.model.written.WrittenColumn;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
@SampleField(place = 2, name = "Notes")
public final class LongTextFieldType extends FreeTextType implements Importable {
    private static final Option<Boolean> RICH_TEXT = Option.flag("long_text_enable_rich_text");

    public LongTextFieldType() {
        super("long_text", RICH_TEXT, MAX_LENGTH);
    }

    @Override
    String words(Sample sample) {
        return sample.sentence() + " " + sample.sentence();
    }

    @Override
    public boolean recognises(WrittenColumn column, List<String> warnings) {
        return column.profile().holdsLongText();
    }
}
