package dev.rowhouse.model.type.people;

import jakarta.inject.Singleton;

@Singleton
public final class CreatedByFieldType extends AuthorType {
    public CreatedByFieldType() {
        super("created_by");
    }

    @Override
    public String name() {
        return "created_by";
    }
}
