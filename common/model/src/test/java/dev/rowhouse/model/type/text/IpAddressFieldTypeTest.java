package dev.rowhouse.model.type.text;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;

class IpAddressFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("ip_address")
                .keeps("192.0.2.1", "2001:db8::1", "::", "::ffff:192.0.2.1")
                .turns("2001:DB8:0:0:0:0:0:2", "2001:db8::2")
                .turns("1:2:3:4:5:6:7::", "1:2:3:4:5:6:7:0")
                .turns("::2:3:4:5:6:7:8", "0:2:3:4:5:6:7:8")
                .refuses("256.0.0.1", "192.0.2", "192.0.2.0/24", "1::2::3", "example.com", "01.2.3.4");
    }
}
