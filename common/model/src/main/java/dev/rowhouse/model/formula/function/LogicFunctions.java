package dev.rowhouse.model.formula.function;

import static dev.rowhouse.model.formula.function.FormulaFunction.function;
import static dev.rowhouse.model.formula.function.Operand.ANY;
import static dev.rowhouse.model.formula.function.Operand.BOOLEAN;
import static dev.rowhouse.model.formula.function.Operand.DATE;
import static dev.rowhouse.model.formula.function.Operand.DURATION;
import static dev.rowhouse.model.formula.function.Operand.NUMBER;
import static dev.rowhouse.model.formula.function.Operand.TEXT;

import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.formula.Call;
import dev.rowhouse.model.formula.Term;
import dev.rowhouse.model.formula.ValueType;
import dev.rowhouse.model.formula.syntax.Operator;
import dev.rowhouse.model.sql.Sql;
import java.util.List;

/** Comparing values, and choosing between them. */
final class LogicFunctions {

    static final List<FormulaFunction> ALL = List.of(
            function(
                            "if",
                            "The second argument if the first is true, else the third. If those two differ in type, both become text.",
                            "if(field('Price') > 10, 'dear', 'cheap')")
                    .takes(BOOLEAN, ANY, ANY)
                    .gives("any", LogicFunctions::choose),
            function("and", "Whether all are true.", "and(field('Paid'), field('Price') > 0)")
                    .takes(BOOLEAN, BOOLEAN)
                    .orMore()
                    .gives(ValueType.BOOLEAN, call -> connect(call, " and ")),
            function("or", "Whether any is true.", "or(field('Paid'), field('Price') = 0)")
                    .takes(BOOLEAN, BOOLEAN)
                    .orMore()
                    .gives(ValueType.BOOLEAN, call -> connect(call, " or ")),
            function("not", "The opposite.", "not(field('Paid'))")
                    .takes(BOOLEAN)
                    .gives(ValueType.BOOLEAN, "(not ?)"),
            function(
                            "equal",
                            "Whether two values are the same. A text is compared with the other value's text. An empty cell equals only another.",
                            "field('Name') = 'bolt'")
                    .takes(ANY, ANY)
                    .gives(ValueType.BOOLEAN, call -> compare(call, "is not distinct from")),
            function("not_equal", "Whether two values differ.", "field('Name') != 'bolt'")
                    .takes(ANY, ANY)
                    .gives(ValueType.BOOLEAN, call -> compare(call, "is distinct from")),
            ordering(Operator.GREATER_THAN, "above, or later than,"),
            ordering(Operator.GREATER_THAN_OR_EQUAL, "at least"),
            ordering(Operator.LESS_THAN, "below, or earlier than,"),
            ordering(Operator.LESS_THAN_OR_EQUAL, "at most"),
            function("isblank", "Whether a value is empty, the empty text, 0 or false.", "isblank(field('Name'))")
                    .takes(ANY)
                    .gives(ValueType.BOOLEAN, call -> isBlank(call.argument(0))),
            function("is_null", "Whether there is no value at all.", "is_null(field('Price'))")
                    .takes(ANY)
                    .gives(ValueType.BOOLEAN, "(? is null)"),
            function(
                            "when_empty",
                            "The first value, or the second if there is none. Both are of one type.",
                            "when_empty(field('Name'), 'unnamed')")
                    .takes(ANY, ANY)
                    .gives("any", LogicFunctions::whenEmpty));

    private LogicFunctions() {}

    private static FormulaFunction ordering(Operator operator, String relation) {
        String template = "(? " + operator.symbol() + " ?)";
        return function(
                        operator.function(),
                        "Whether the first value is " + relation + " the second. Empty if a date is.",
                        "field('Price') " + operator.symbol() + " 10")
                .takes(NUMBER, NUMBER)
                .gives(ValueType.BOOLEAN, template)
                .takes(TEXT, TEXT)
                .gives(ValueType.BOOLEAN, "(? " + operator.symbol() + " ? collate \"und-x-icu\")")
                .takes(DATE, DATE)
                .gives(ValueType.BOOLEAN, template)
                .takes(DURATION, DURATION)
                .gives(ValueType.BOOLEAN, template);
    }

    private static Sql connect(Call call, String word) {
        return Sql.of("(?)", Sql.join(word, call.arguments().stream().map(Term::sql)));
    }

    private static Term choose(Call call) {
        String template = "(case when ? then ? else ? end)";
        Term yes = call.argument(1);
        Term no = call.argument(2);
        if (yes.kind() != no.kind()) {
            return call.gives(ValueType.TEXT, Sql.of(template, call.sql(0), yes.asText(), no.asText()));
        }
        Term chosen = call.gives(yes.type().and(no.type()), call.fill(template));
        return yes.interval().isEmpty() && no.interval().isEmpty()
                ? chosen
                : chosen.withInterval(Sql.of(template, call.sql(0), yes.asInterval(), no.asInterval()));
    }

    private static Sql compare(Call call, String relation) {
        Term left = call.argument(0);
        Term right = call.argument(1);
        if (!left.kind().isLike(right.kind())
                && !left.kind().isLike(ValueKind.TEXT)
                && !right.kind().isLike(ValueKind.TEXT)) {
            throw call.refuse(
                    1,
                    "A value of type " + left.kind().word() + " cannot be compared with one of type "
                            + right.kind().word() + ".");
        }
        // Two fields' options are the same if their texts are.
        boolean asText =
                left.kind() != right.kind() || left.kind() == ValueKind.OPTION || left.kind() == ValueKind.OPTIONS;
        String template = "(? " + relation + " ?)";
        return asText ? Sql.of(template, left.asText(), right.asText()) : call.fill(template);
    }

    private static Sql isBlank(Term value) {
        return switch (value.kind()) {
            case NUMBER, DURATION -> Sql.of("(? = 0)", value.filled().sql());
            case BOOLEAN -> Sql.of("(? is not true)", value.sql());
            case DATE, OPTION, FILE, FILES -> Sql.of("(? is null)", value.sql());
            case OPTIONS, PEOPLE -> Sql.of("(coalesce(cardinality(?), 0) = 0)", value.sql());
            default -> Sql.of("(? = '')", value.asText());
        };
    }

    private static Term whenEmpty(Call call) {
        if (!call.type(0).kind().isLike(call.type(1).kind())) {
            throw call.refuse(
                    1,
                    "when_empty() needs a value of type " + call.type(0).kind().word() + " here, like its first.");
        }
        return call.gives(call.type(0).and(call.type(1)), call.fill("coalesce(?, ?)"));
    }
}
