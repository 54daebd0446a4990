package dev.rowhouse.platform;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.aggregation.AggregationType;
import dev.rowhouse.model.aggregation.AggregationTypes;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.filter.FilterFamily;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.type.FieldTypes;
import io.quarkus.arc.All;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;

/** Wires the plain Java of the model into CDI. */
@Singleton
final class PlatformBeans {
    @Produces
    @Singleton
    ObjectMapper objectMapper() {
        return Json.MAPPER;
    }

    @Produces
    @Singleton
    FieldTypes fieldTypes(@All List<FieldType> types) {
        return new FieldTypes(types);
    }

    @Produces
    @Singleton
    FilterTypes filterTypes(@All List<FilterFamily> families) {
        return new FilterTypes(families);
    }

    @Produces
    @Singleton
    AggregationTypes aggregationTypes(@All List<AggregationType> types) {
        return new AggregationTypes(types);
    }

    /** Refuses to start with a missing or weak secret, rather than failing at the first request. */
    void checkSecret(@Observes StartupEvent start, Secrets secrets) {}

    /**
     * Request state lives in the Vert.x context, which {@link Async} keeps. Mutiny would also capture and restore
     * thread-locals around every callback, for nothing.
     */
    void stopContextPropagation(@Observes StartupEvent start) {
        Infrastructure.clearInterceptors();
    }
}
