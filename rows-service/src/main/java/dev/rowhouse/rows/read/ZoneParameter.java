package dev.rowhouse.rows.read;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.filter.ViewerZone;
import dev.rowhouse.model.type.date.DateOptions;
import dev.rowhouse.platform.web.QueryParameters;
import io.vertx.core.MultiMap;
import java.util.Optional;

/** Reads the time zone that a request's sender is in. */
public final class ZoneParameter {
    public static final String NAME = "timezone";

    private ZoneParameter() {}

    public static ViewerZone parse(MultiMap parameters) {
        Optional<String> name = Optional.ofNullable(parameters.get(NAME)).filter(given -> !given.isEmpty());
        if (name.isPresent() && !DateOptions.isZone(name.get())) {
            throw QueryParameters.invalid(NAME, new InvalidValueException(DateOptions.NO_ZONE));
        }
        return new ViewerZone(name);
    }
}
