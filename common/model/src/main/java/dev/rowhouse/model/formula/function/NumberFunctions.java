package dev.rowhouse.model.formula.function;

import static dev.rowhouse.model.formula.function.FormulaFunction.function;
import static dev.rowhouse.model.formula.function.Operand.NUMBER;
import static dev.rowhouse.model.formula.function.Operand.TEXT;

import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.formula.Call;
import dev.rowhouse.model.formula.Term;
import dev.rowhouse.model.formula.ValueType;
import dev.rowhouse.model.formula.syntax.Expression;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/** Functions of numbers. Outside their domain they give NaN. */
final class NumberFunctions {

    /** Turns an argument into an {@code integer}, or null if it is NaN. */
    static final String AS_INTEGER = "trunc(numeric_larger(numeric_smaller(nullif(?, 'NaN'), 1e9), -1e9))::integer";

    static final List<FormulaFunction> ALL = List.of(
            function(
                            "round",
                            "Rounds to so many decimal places, a half away from zero. Negative places round to tens, hundreds and so on.",
                            "round(field('Price'), 1)")
                    .takes(NUMBER, NUMBER)
                    .gives(ValueKind.NUMBER, NumberFunctions::round),
            whole("ceil", "The nearest whole number at or above.", "ceil"),
            whole("floor", "The nearest whole number at or below.", "floor"),
            whole("trunc", "Drops the fraction.", "trunc"),
            whole("int", "The same as trunc().", "trunc"),
            whole("sign", "-1, 0 or 1, for a negative number, zero or a positive one.", "sign"),
            keepingPlaces("abs", "The number without its sign.", "abs(?)"),
            keepingPlaces("sqrt", "The square root, with the places of its argument.", "data.safe_sqrt(?)"),
            keepingPlaces("exp", "e to this power, with the places of its argument.", "data.safe_exp(?)"),
            keepingPlaces("ln", "The natural logarithm, with the places of its argument.", "data.safe_ln(?)"),
            function("log", "The logarithm of the second number, to the first as base.", "log(10, field('Price'))")
                    .takes(NUMBER, NUMBER)
                    .gives(ValueKind.NUMBER, ofBoth("data.safe_log(?, ?)")),
            function("power", "The first number to the power of the second.", "power(field('Price'), 2)")
                    .takes(NUMBER, NUMBER)
                    .gives(ValueKind.NUMBER, ofBoth("data.safe_power(?, ?)")),
            function("mod", "The remainder of a division, with the sign of the first number.", "mod(row_id(), 2)")
                    .takes(NUMBER, NUMBER)
                    .gives(ValueKind.NUMBER, ofBoth("coalesce(mod(?, nullif(?, 0)), 'NaN')")),
            extreme("greatest", "larger"),
            extreme("least", "smaller"),
            function("even", "Whether a number is whole and even.", "even(row_id())")
                    .takes(NUMBER)
                    .gives(ValueType.BOOLEAN, "(mod(?, 2) = 0)"),
            function("odd", "Whether a number is whole and odd.", "odd(row_id())")
                    .takes(NUMBER)
                    .gives(ValueType.BOOLEAN, "(abs(mod(?, 2)) = 1)"),
            function(
                            "is_nan",
                            "Whether a number is NaN: the result of a calculation that has none.",
                            "is_nan(1 / field('Price'))")
                    .takes(NUMBER)
                    .gives(ValueType.BOOLEAN, "(? = 'NaN')"),
            function(
                            "when_nan",
                            "The first number, or the second if the first is NaN.",
                            "when_nan(1 / field('Price'), 0)")
                    .takes(NUMBER, NUMBER)
                    .gives(ValueKind.NUMBER, ofBoth("coalesce(nullif(?, 'NaN'), ?)")),
            function(
                            "tonumber",
                            "Reads a text such as -12.5, to 10 decimal places. Anything else is NaN.",
                            "tonumber('12.5')")
                    .takes(TEXT)
                    .gives(ValueType.FRACTION, "data.safe_number(?)"));

    private NumberFunctions() {}

    /** For SQL that gives a number whenever it is given two. */
    static Function<Call, Term> ofBoth(String template) {
        return call ->
                call.gives(call.type(0).and(call.type(1)), call.fill(template)).neverNull();
    }

    private static FormulaFunction whole(String name, String help, String sqlName) {
        return function(name, help, name + "(field('Price'))")
                .takes(NUMBER)
                .alwaysGives(ValueType.WHOLE, call -> call.fill(sqlName + "(?)"));
    }

    private static FormulaFunction keepingPlaces(String name, String help, String template) {
        return function(name, help, name + "(field('Price'))")
                .takes(NUMBER)
                .gives(
                        ValueKind.NUMBER,
                        call -> call.gives(call.type(0), call.fill(template)).neverNull());
    }

    private static FormulaFunction extreme(String name, String which) {
        return function(
                        name,
                        "The " + which + " of two numbers. An empty one is skipped.",
                        name + "(field('Price'), 5)")
                .takes(NUMBER.orEmpty(), NUMBER.orEmpty())
                .gives(
                        ValueKind.NUMBER,
                        call -> call.gives(call.type(0).and(call.type(1)), call.fill(name + "(?, ?)")));
    }

    /** It first rounds as a division does, so that 1 / 3 * 1.5 is a half and not a hair below. */
    private static Term round(Call call) {
        ValueType type = call.written(1) instanceof Expression.NumberLiteral places
                ? ValueType.WHOLE.withPlaces(
                        places.value().max(BigDecimal.ZERO).min(BigDecimal.TEN).intValue())
                : ValueType.FRACTION;
        return call.gives(
                        type,
                        call.fill("coalesce(round(round(?, 10), int4larger(int4smaller(" + AS_INTEGER
                                + ", 10), -100)), 'NaN')"))
                .neverNull();
    }
}
