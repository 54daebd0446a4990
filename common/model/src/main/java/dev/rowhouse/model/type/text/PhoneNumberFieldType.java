package dev.rowhouse.model.type.text;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.type.Sample;
import dev.rowhouse.model.type.SampleField;
import dev.rowhouse.model.type.Sampled;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;

@Singleton
@SampleField(place = 8, name = "Phone")
public final class PhoneNumberFieldType extends PatternTextType implements Sampled {
    public PhoneNumberFieldType() {
        super(
                "phone_number",
                ValueKind.CHAR,
                "[0-9NnXx,._+*()#=;/ -]+",
                100,
                "a phone number: digits, spaces and the signs N x , . _ + * ( ) # = ; / -");
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.UNIQUE, Trait.TEXT, Trait.SEARCHABLE);
    }

    @Override
    public Optional<?> sample(Sample sample, Field field) {
        String digits = "+1 " + (202 + sample.below(788)) + " 555 0" + (100 + sample.below(100));
        return Optional.of(sample.isFirst() ? digits : digits + sample.serial(" x"));
    }
}
