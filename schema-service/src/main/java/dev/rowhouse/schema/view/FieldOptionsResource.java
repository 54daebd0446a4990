package dev.rowhouse.schema.view;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** What a view does with each field.  */
@Singleton
@Path("/api/database/views")
@Tag(name = "Views")
public final class FieldOptionsResource {
    private static final String KEY = "field_options";

    private final ViewAccess access;
    private final FieldOptionsActionType update;

    FieldOptionsResource(ViewAccess access, FieldOptionsActionType update) {
        this.access = access;
        this.update = update;
    }

    public record FieldOptions(
            @NotNull @Schema(implementation = Map.class, description = "By field id")
            ObjectNode fieldOptions) {}

    @GET
    @Path("{viewId}/field-options")
    public Uni<FieldOptions> getFieldOptions(@RestPath long viewId) {
        return access.read(
                Caller.current(),
                viewId,
                view -> Async.item(new FieldOptions(ViewFieldOptions.toJson(view.fieldOptions()))));
    }

    @PATCH
    @Path("{viewId}/field-options")
    public Uni<FieldOptions> updateFieldOptions(@RestPath long viewId, FieldOptions request) {
        return update.perform(Caller.current(), viewId, view -> read(request.fieldOptions(), view))
                .map(FieldOptions::new);
    }

    private static Map<FieldId, Options> read(ObjectNode request, View view) {
        Map<FieldId, Options> before = view.fieldOptions();
        Map<FieldId, Options> whole = view.whole().fieldOptions();
        Map<FieldId, Options> changed = new HashMap<>();
        Problems problems = new Problems();
        request.forEachEntry((key, sent) -> problems.check(List.of(KEY, key), () -> {
            Field field = fieldNamedBy(key, view);
            if (!(sent instanceof ObjectNode given)) {
                throw new InvalidValueException("This must be an object with the options to change.");
            }
            ObjectNode options = requireNonNull(before.get(field.id())).toJson();
            if (!options.equals(requireNonNull(whole.get(field.id())).toJson())) {
                throw View.restsOnHiddenField();
            }
            options.setAll(given);
            view.type().fieldOptions().forEach(option -> checkOption(option, options));
            view.type().settle(options, field, view.fields());
            view.type().keepDormant(options, view.perField().storedOptionsOf(field.id()), view.fields());
            changed.put(field.id(), Options.stored(view.type().fieldOptions(), options));
        }));
        problems.throwIfAny();
        return changed;
    }

    private static void checkOption(Option<?> option, ObjectNode options) {
        try {
            option.read(options.path(option.key()));
        } catch (InvalidValueException problem) {
            throw new InvalidValueException(problem.code(), option.key() + ": " + problem.sentence());
        }
    }

    private static Field fieldNamedBy(String key, View view) {
        FieldId id = new FieldId(JsonValues.id(TextNode.valueOf(key)));
        return view.fields()
                .find(id)
                .orElseThrow(
                        () -> ErrorCode.ERROR_UNRELATED_FIELD.because("Field " + id + " is not in this view's table."));
    }
}
