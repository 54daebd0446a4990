package dev.rowhouse.model.type.date;

import jakarta.inject.Singleton;

@Singleton
public final class LastModifiedFieldType extends TimestampType {
    public LastModifiedFieldType() {
        super("updated_on");
    }

    @Override
    public String name() {
        return "last_modified";
    }
}
