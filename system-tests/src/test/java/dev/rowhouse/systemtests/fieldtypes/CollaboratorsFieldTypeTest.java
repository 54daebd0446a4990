package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Map;

class CollaboratorsFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        long ada = table.user()
                .api()
                .get("workspaces/")
                .ok()
                .requiredAt("/0/users/0/user_id")
                .asLong();
        return Samples.of("multiple_collaborators")
                .emptyIs("[]")
                .turns(List.of(Map.of("id", ada)), "[Ada]")
                .refuses(List.of(Map.of("id", 999_999_999)), Map.of("id", ada));
    }
}
