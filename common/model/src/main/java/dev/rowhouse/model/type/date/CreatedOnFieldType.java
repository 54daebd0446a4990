package dev.rowhouse.model.type.date;

import dev.rowhouse.model.type.SampleField;
import jakarta.inject.Singleton;

@Singleton
@SampleField(place = 14, name = "Created on")
public final class CreatedOnFieldType extends TimestampType {
    public CreatedOnFieldType() {
        super("created_on", "created_on");
    }
}
