package dev.rowhouse.model.type.people;

import dev.rowhouse.model.type.SampleField;
import jakarta.inject.Singleton;

@Singleton
@SampleField(place = 17, name = "Last modified by")
public final class LastModifiedByFieldType extends AuthorType {
    public LastModifiedByFieldType() {
        super("last_modified_by", "updated_by");
    }
}
