package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;

class DurationFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("duration", "duration_format", "h:mm:ss.ss")
                .turns(90, "90.0")
                .turns("1d 2:30:45.678", "95445.68")
                .turns("-1:30", "-90.0")
                .refuses("soon", "1:2:3:4", "1e14");
    }
}
