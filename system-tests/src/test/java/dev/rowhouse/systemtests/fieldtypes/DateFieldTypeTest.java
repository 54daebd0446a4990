package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;

class DateFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("date", "date_include_time", true, "date_force_timezone", "Asia/Tokyo")
                .keeps("0001-01-01T00:00:00Z", "9999-12-31T23:59:59.999999Z")
                .turns("2024-03-01T23:30+09:00", "2024-03-01T14:30:00Z")
                .refuses("2023-02-29", "20024-01-01", "9999-12-31T23:00-02:00", 5);
    }
}
