package dev.rowhouse.schema.drift;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldAccess;
import dev.rowhouse.schema.field.FieldDescriber;
import dev.rowhouse.schema.field.FieldJson;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/database/tables")
@Tag(name = "Tables")
public final class DriftResource {
    private final Catalog catalog;
    private final FieldAccess access;
    private final DriftFinder drift;
    private final AdoptColumnsActionType adoption;
    private final FieldDescriber describer;

    DriftResource(
            Catalog catalog,
            FieldAccess access,
            DriftFinder drift,
            AdoptColumnsActionType adoption,
            FieldDescriber describer) {
        this.catalog = catalog;
        this.access = access;
        this.drift = drift;
        this.adoption = adoption;
        this.describer = describer;
    }

    /** @param columns left out, every column that can be adopted */
    public record ColumnChoice(
            @Nullable @Size(max = Limits.FIELDS_PER_TABLE) List<@NotNull String> columns) {}

    public record AdoptedColumns(List<FieldJson> fields, List<Adoption.Skipped> skipped) {}

    @GET
    @Path("{tableId}/drift")
    public Uni<Drift> getDrift(@RestPath long tableId) {
        return catalog.table(Caller.current(), Operation.READ_DRIFT, new TableId(tableId))
                .chain(place -> access.inspect(place, () -> drift.of(place)));
    }

    @POST
    @Path("{tableId}/adopt-columns")
    public Uni<AdoptedColumns> adoptColumns(@RestPath long tableId, @Nullable ColumnChoice request) {
        Caller caller = Caller.current();
        Optional<List<String>> names = Optional.ofNullable(request).map(ColumnChoice::columns);
        return access.change(
                caller,
                Operation.ADOPT_COLUMNS,
                new TableId(tableId),
                place -> adoption.perform(caller, place.scope(), names)
                        .chain(outcome -> describer
                                .describe(outcome.fields(), place)
                                .map(fields -> new AdoptedColumns(fields, outcome.skipped()))));
    }
}
