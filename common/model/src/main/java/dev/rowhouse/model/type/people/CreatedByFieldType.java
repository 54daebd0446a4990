package dev.rowhouse.model.type.people;

import dev.rowhouse.model.type.SampleField;
import jakarta.inject.Singleton;

@Singleton
@SampleField(place = 16, name = "Created by")
public final class CreatedByFieldType extends AuthorType {
    public CreatedByFieldType() {
        super("created_by", "created_by");
    }
}
