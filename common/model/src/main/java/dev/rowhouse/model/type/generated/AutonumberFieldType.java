package dev.rowhouse.model.type.generated;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.NumberingType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.Sample;
import dev.rowhouse.model.type.SampleField;
import dev.rowhouse.model.type.Sampled;
import dev.rowhouse.model.type.number.NumericType;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Numbers the rows in the table's order, and new ones as they come. A number is never given out twice. */
@Singleton
@SampleField(place = 18, name = "Number")
public final class AutonumberFieldType extends NumericType implements NumberingType, Sampled {
    public AutonumberFieldType() {
        super("autonumber", Set.of(Trait.READ_ONLY, Trait.QUANTITY, Trait.NUMBER, Trait.SEARCHABLE));
    }

    @Override
    public String columnType(Field field) {
        return "bigint";
    }

    @Override
    public Sql initialValue(String row, Field field) {
        return numberBy(Sql.of("?.trashed, ?.\"order\", ?.id", Sql.of(row), Sql.of(row), Sql.of(row)));
    }

    @Override
    public Sql numberBy(Sql order) {
        return Sql.of("row_number() over (order by ?)", order);
    }

    @Override
    public Sql startFilling(TableId table, Field field) {
        Sql column = field.column();
        return Sql.of(
                """
                create sequence ? owned by ?.?;
                select setval('?', coalesce(max(?), 0) + 1, false) from ?;
                alter table ? alter column ? set default nextval('?')""",
                sequence(field),
                table.table(),
                column,
                sequence(field),
                column,
                table.table(),
                table.table(),
                column,
                sequence(field));
    }

    @Override
    public Sql stopFilling(Field field) {
        return Sql.of("drop sequence ?", sequence(field));
    }

    @Override
    public void write(@Nullable String selected, Field field, JsonGenerator json) throws IOException {
        json.writeRawValue(requireNonNullElse(selected, "null"));
    }

    @Override
    public Optional<?> sample(Sample sample, Field field) {
        return Optional.of(sample.number());
    }

    private static Sql sequence(Field field) {
        return Sql.of("data." + field.id().key() + "_numbers");
    }
}
