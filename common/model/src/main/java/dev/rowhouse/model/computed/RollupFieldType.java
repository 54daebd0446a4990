package dev.rowhouse.model.computed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.formula.function.FormulaFunction;
import dev.rowhouse.model.formula.function.Functions;
import dev.rowhouse.model.formula.syntax.Expression;
import dev.rowhouse.model.formula.syntax.FormulaException;
import dev.rowhouse.model.formula.syntax.Span;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One value made of a field's cells in the linked rows, such as their sum. */
@Singleton
public final class RollupFieldType extends ThroughLinkType {
    private static final List<String> FUNCTIONS = Functions.CATEGORIES.stream()
            .flatMap(category -> category.functions().stream())
            .filter(FormulaFunction::rollsUp)
            .map(FormulaFunction::name)
            .toList();
    private static final Option<String> FUNCTION = new Option<>(
            "rollup_function",
            "",
            input -> JsonValues.text(input, Limits.NAME_LENGTH).toLowerCase(Locale.ROOT),
            Option.schemaOf("string").set("enum", Json.tree(FUNCTIONS)));

    public RollupFieldType() {
        super("rollup", FieldPointer.THROUGH, FieldPointer.TARGET);
    }

    @Override
    public List<Option<?>> definition() {
        return Stream.concat(super.definition().stream(), Stream.of(FUNCTION)).toList();
    }

    @Override
    public Object meaning(Options options) {
        return List.of(super.meaning(options), options.get(FUNCTION));
    }

    @Override
    Expression expression(Options options) {
        return Expression.Application.of(
                options.get(FUNCTION), List.of(reference(options, Expression.Reference.Use.VALUES)), Span.NONE);
    }

    @Override
    void forgetReplaced(ObjectNode options, JsonNode request, JsonNode before) {
        super.forgetReplaced(options, request, before);
        if (!FUNCTIONS.contains(options.path(FUNCTION.key()).asText())) {
            throw ErrorCode.ERROR_INVALID_ROLLUP_FORMULA_FUNCTION.because(
                    "A rollup needs a rollup_function, one of " + String.join(", ", FUNCTIONS) + ".");
        }
    }

    @Override
    ErrorCode codeFor(FormulaException.Reason missing) {
        return missing == FormulaException.Reason.NO_SUCH_LINK
                ? ErrorCode.ERROR_INVALID_ROLLUP_THROUGH_FIELD
                : ErrorCode.ERROR_INVALID_ROLLUP_TARGET_FIELD;
    }
}
