package dev.rowhouse.model.field.date;

import jakarta.inject.Singleton;

@Singleton
public final class LastModifiedFieldType extends StampType {
    public LastModifiedFieldType() {
        super("updated_on");
    }

    @Override
    public String name() {
        return "last_modified";
    }
}
