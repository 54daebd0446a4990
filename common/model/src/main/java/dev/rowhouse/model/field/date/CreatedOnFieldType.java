package dev.rowhouse.model.field.date;

import jakarta.inject.Singleton;

@Singleton
public final class CreatedOnFieldType extends StampType {
    public CreatedOnFieldType() {
        super("created_on");
    }

    @Override
    public String name() {
        return "created_on";
    }
}
