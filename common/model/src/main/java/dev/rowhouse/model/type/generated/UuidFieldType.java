package dev.rowhouse.model.type.generated;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.regex.Pattern;

@Singleton
public final class UuidFieldType implements ReadOnlyType {
    private static final Pattern SPELLING = Pattern.compile("\\p{XDigit}{8}(-?\\p{XDigit}{4}){3}-?\\p{XDigit}{12}");
    private static final Sql RANDOM = Sql.of("gen_random_uuid()");

    @Override
    public String name() {
        return "uuid";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.READ_ONLY, Trait.IDENTIFIER, Trait.SEARCHABLE);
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
}
