package dev.rowhouse.model.type.date;

import jakarta.inject.Singleton;

@Singleton
public final class CreatedOnFieldType extends TimestampType {
    public CreatedOnFieldType() {
        super("created_on");
    }

    @Override
    public String name() {
        return "created_on";
    }
}
