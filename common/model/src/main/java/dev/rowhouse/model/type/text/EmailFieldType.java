package dev.rowhouse.model.type.text;

import jakarta.inject.Singleton;

@Singleton
public final class EmailFieldType extends PatternTextType {
    public EmailFieldType() {
        super("[^\\s@,]+@[^\\s@,]+", 254, "one email address like ada@example.com");
    }

    @Override
    public String name() {
        return "email";
    }
}
