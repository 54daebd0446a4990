package dev.rowhouse.model.type.people;

import jakarta.inject.Singleton;

@Singleton
public final class LastModifiedByFieldType extends AuthorType {
    public LastModifiedByFieldType() {
        super("updated_by");
    }

    @Override
    public String name() {
        return "last_modified_by";
    }
}
