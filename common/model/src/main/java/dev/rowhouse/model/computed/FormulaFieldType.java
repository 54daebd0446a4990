package dev.rowhouse.model.computed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.formula.FormulaLimits;
import dev.rowhouse.model.formula.syntax.Expression;
import dev.rowhouse.model.formula.syntax.FormulaException;
import dev.rowhouse.model.formula.syntax.NameQuoting;
import dev.rowhouse.model.formula.syntax.Parser;
import dev.rowhouse.model.formula.syntax.Span;
import dev.rowhouse.model.id.FieldId;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@Singleton
public final class FormulaFieldType extends ComputedType {
    /** The limit on its length holds for what is sent: a stored one grows when a field gets a longer name. */
    public static final Option<String> FORMULA = new Option<>(
            "formula",
            "",
            input -> input.isNull() ? "" : JsonValues.text(input, Integer.MAX_VALUE),
            Option.schemaOf("string").put("minLength", 1).put("maxLength", FormulaLimits.LENGTH));

    /** The id for each name in the text, in its order. It is these that the formula means. */
    static final Option<JsonNode> REFERENCES = ResultOptions.output("formula_references", "array");

    public FormulaFieldType() {
        super("formula");
    }

    @Override
    public List<Option<?>> definition() {
        return List.of(FORMULA, REFERENCES);
    }

    @Override
    public Object meaning(Options options) {
        try {
            Map<Span, String> blanks = new LinkedHashMap<>();
            expression(options)
                    .references()
                    .flatMap(Expression.Reference::names)
                    .forEach(name -> blanks.put(
                            name.span(), name.id().map(FieldId::toString).orElse(name.text())));
            return NameQuoting.rename(options.get(FORMULA), blanks);
        } catch (FormulaException unreadable) {
            return options.get(FORMULA);
        }
    }

    @Override
    Expression expression(Options options) {
        return Parser.parse(
                options.get(FORMULA),
                options.get(REFERENCES)
                        .valueStream()
                        .map(id -> Optional.of(id)
                                .filter(JsonNode::isNumber)
                                .map(number -> new FieldId(number.longValue())))
                        .toList());
    }

    @Override
    void updateNames(ObjectNode options, List<FoundName> names) {
        Map<Span, String> renamed = new LinkedHashMap<>();
        names.forEach(found -> found.field()
                .map(Field::name)
                .filter(name -> !name.equals(found.name().text()))
                .ifPresent(name -> renamed.put(found.name().span(), name)));
        options.put(
                FORMULA.key(), NameQuoting.rename(options.path(FORMULA.key()).asText(), renamed));
        options.set(
                REFERENCES.key(), Json.tree(names.stream().map(FoundName::id).toList()));
    }

    @Override
    void forgetReplaced(ObjectNode options, JsonNode request, JsonNode before) {
        JsonNode formula = options.path(FORMULA.key());
        if (formula.equals(before.path(FORMULA.key()))) {
            options.set(REFERENCES.key(), before.get(REFERENCES.key()));
            return;
        }
        options.putNull(REFERENCES.key());
        Problems problems = new Problems();
        problems.check(List.of(FORMULA.key()), () -> JsonValues.filledText(formula, FormulaLimits.LENGTH));
        problems.throwIfAny();
    }

    @Override
    ErrorCode codeFor(FormulaException.Reason missing) {
        return ErrorCode.ERROR_WITH_FORMULA;
    }
}
