package dev.rowhouse.model.field.text;

import jakarta.inject.Singleton;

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
}
