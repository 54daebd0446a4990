package dev.rowhouse.model.type.generated;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.AbstractFieldType;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.Adoptable;
import dev.rowhouse.model.type.Sample;
import dev.rowhouse.model.type.SampleField;
import dev.rowhouse.model.type.Sampled;
import jakarta.inject.Singleton;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

@Singleton
@SampleField(place = 19, name = "Reference")
public final class UuidFieldType extends AbstractFieldType implements ReadOnlyType, Adoptable, Sampled {
    private static final Pattern SPELLING = Pattern.compile("\\p{XDigit}{8}(-?\\p{XDigit}{4}){3}-?\\p{XDigit}{12}");
    private static final Sql RANDOM = Sql.of("gen_random_uuid()");

    public UuidFieldType() {
        super("uuid", ValueKind.TEXT, Set.of(Trait.READ_ONLY, Trait.IDENTIFIER, Trait.SEARCHABLE));
    }

    @Override
    public String columnType(Field field) {
        return "uuid";
    }

    @Override
    public Sql initialValue(String row, Field field) {
        return RANDOM;
    }

    @Override
    public Sql startFilling(TableId table, Field field) {
        return Sql.of("alter table ? alter column ? set default ?", table.table(), field.column(), RANDOM);
    }

    @Override
    public String parseSought(String text, Field field) {
        if (!SPELLING.matcher(text).matches()) {
            throw new InvalidValueException("This must be a UUID.");
        }
        return text;
    }

    @Override
    public Optional<Fit> adopt(AddedColumn column) {
        return Adoptable.all("uuid", column);
    }

    @Override
    public Optional<?> sample(Sample sample, Field field) {
        return Optional.of("00000000-0000-4000-8000-" + HexFormat.of().toHexDigits(sample.number() - 1, 12));
    }
}
