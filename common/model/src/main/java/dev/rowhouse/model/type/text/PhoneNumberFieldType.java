package dev.rowhouse.model.type.text;

import dev.rowhouse.model.field.Trait;
import jakarta.inject.Singleton;
import java.util.Set;

@Singleton
public final class PhoneNumberFieldType extends PatternTextType {
    public PhoneNumberFieldType() {
        super(
                "[0-9NnXx,._+*()#=;/ -]+",
                100,
                "a phone number: digits, spaces and the signs N x , . _ + * ( ) # = ; / -");
    }

    @Override
    public String name() {
        return "phone_number";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.UNIQUE, Trait.TEXT, Trait.SEARCHABLE);
    }
}
