package dev.rowhouse.schema.computed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.computed.CompiledType;
import dev.rowhouse.model.computed.FormulaFieldType;
import dev.rowhouse.model.computed.ResultOptions;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.formula.function.Functions;
import dev.rowhouse.model.formula.syntax.FormulaException;
import dev.rowhouse.model.formula.syntax.Operator;
import dev.rowhouse.model.formula.syntax.Span;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.CatalogCompiler;
import dev.rowhouse.schema.catalog.StoredField;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What an editor of formulas needs. Nothing here changes anything. */
@Singleton
@Path("/api/database/formula")
@Tag(name = "Fields")
public final class FormulaResource {
    private final Database database;
    private final Catalog catalog;
    private final CatalogCompiler compiler;
    private final FormulaFieldType type;

    FormulaResource(Database database, Catalog catalog, CatalogCompiler compiler, FormulaFieldType type) {
        this.database = database;
        this.catalog = catalog;
        this.compiler = compiler;
        this.type = type;
    }

    /**
     * @param name of the field that is being edited, or is to be made
     * @param formula not bound as a text, which would be trimmed, so that places in it are those of the editor
     */
    public record FormulaDraft(
            @NotNull String name,
            @NotNull @Schema(implementation = String.class) JsonNode formula) {}

    /** @param rollup whether it can be a rollup's function */
    public record FunctionHelp(
            String name,
            String category,
            List<String> signatures,
            String help,
            String example,
            @Nullable String operator,
            boolean rollup) {}

    @GET
    @Path("functions")
    public List<FunctionHelp> listFormulaFunctions() {
        return Functions.CATEGORIES.stream()
                .flatMap(category -> category.functions().stream()
                        .map(function -> new FunctionHelp(
                                function.name(),
                                category.name(),
                                function.usages(),
                                function.help(),
                                function.example(),
                                Operator.forFunction(function.name())
                                        .map(Operator::symbol)
                                        .orElse(null),
                                function.rollsUp())))
                .toList();
    }

    /** The options that a field with this formula would have. */
    @POST
    @Path("{tableId}/type")
    public Uni<ObjectNode> typeFormula(@RestPath long tableId, FormulaDraft draft) {
        return compile(new TableId(tableId), draft)
                .invoke(ComputedPlanner::refuseIfBroken)
                .map(FormulaResource::optionsOf);
    }

    /** The same, but a formula that does not work is an answer too, with the place of its error. */
    @POST
    @Path("{tableId}/check")
    public Uni<ObjectNode> checkFormula(@RestPath long tableId, FormulaDraft draft) {
        // A stored formula has no white space at its ends, but the editor's has.
        String text = draft.formula().asText();
        int indent = text.length() - text.stripLeading().length();
        return compile(new TableId(tableId), draft).map(field -> {
            Optional<Span> place = CompiledType.of(field)
                    .flatMap(CompiledType::problem)
                    .map(FormulaException::span)
                    .map(span ->
                            span.equals(Span.NONE) ? new Span(0, text.strip().length()) : span);
            return optionsOf(field)
                    .put("error_start", place.map(span -> indent + span.start()).orElse(null))
                    .put("error_end", place.map(span -> indent + span.end()).orElse(null));
        });
    }

    private Uni<Field> compile(TableId table, FormulaDraft draft) {
        return catalog.table(Caller.current(), Operation.LIST_FIELDS, table)
                .chain(place -> database.snapshot(() -> StoredField.liveIn(table)
                        .chain(fields ->
                                compiler.compile(place.scope(), define(draft, fields, place), place.visibility()))));
    }

    /** In place of the field of that name, so that a circle through it is found. */
    private FieldDefinition define(FormulaDraft draft, List<StoredField> fields, Catalog.Place place) {
        Optional<StoredField> edited = fields.stream()
                .filter(field -> field.name.equals(draft.name()) && place.sees(field.fieldId()))
                .findFirst();
        ObjectNode sent = Json.object().set(FormulaFieldType.FORMULA.key(), draft.formula());
        return new FieldDefinition(
                edited.map(StoredField::fieldId).orElse(new FieldId(0)),
                draft.name(),
                type.name(),
                edited.filter(field -> field.isPrimary).isPresent(),
                false,
                type.requested(sent, sent, Optional.empty()),
                null,
                null);
    }

    private static ObjectNode optionsOf(Field field) {
        return ResultOptions.forApi(field.options().toJson());
    }
}
