package dev.rowhouse.model.type.date;

import dev.rowhouse.model.type.SampleField;
import jakarta.inject.Singleton;

@Singleton
@SampleField(place = 15, name = "Last modified")
public final class LastModifiedFieldType extends TimestampType {
    public LastModifiedFieldType() {
        super("last_modified", "updated_on");
    }
}
