package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.deploy.service.LaunchedService;
import java.util.List;

/** The made-up fields and values that the server's field types offer. */
record Samples(RunningInstallation installation) {
    /** The requests for one field of each type, in the order in which they are to be added. */
    List<JsonNode> fields() {
        return installation
                .get(LaunchedService.SCHEMA, "operator/samples/fields")
                .valueStream()
                .toList();
    }

    /** A long stretch of the field's series of values, from this place on. It is empty past the end. */
    List<JsonNode> values(DescribedField field, long from) {
        return installation
                .internal(LaunchedService.SCHEMA, "POST", "operator/samples/values?from=" + from, field.json())
                .valueStream()
                .toList();
    }
}
