package dev.rowhouse.model.formula.function;

import static dev.rowhouse.model.formula.function.FormulaFunction.function;
import static dev.rowhouse.model.formula.function.Operand.DATE;
import static dev.rowhouse.model.formula.function.Operand.DURATION;
import static dev.rowhouse.model.formula.function.Operand.NUMBER;
import static dev.rowhouse.model.formula.function.Operand.TEXT;

import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.formula.Call;
import dev.rowhouse.model.formula.Term;
import dev.rowhouse.model.formula.ValueType;
import dev.rowhouse.model.sql.Sql;
import java.util.List;

/** The functions behind {@code + - * /}. */
final class ArithmeticFunctions {

    /** Postgres gives a quotient at least as many places as its dividend has. */
    private static final String QUOTIENT = "((? + 0.00000000000000000000) / nullif(?, 0))";

    static final List<FormulaFunction> ALL = List.of(
            function("add", "Adds numbers or durations, joins texts, or moves a date on.", "field('Price') + 1")
                    .takes(NUMBER, NUMBER)
                    .gives(ValueKind.NUMBER, NumberFunctions.ofBoth("(? + ?)"))
                    .takes(TEXT, TEXT)
                    .gives(ValueType.TEXT, "data.within_length(? || ?)")
                    .takes(DURATION, DURATION)
                    .gives(ValueKind.DURATION, call -> sumOfDurations(call, "+"))
                    .takes(DATE, DURATION)
                    .gives(ValueKind.DATE, call -> shift(call, 0, call.interval(1)))
                    .takes(DURATION, DATE)
                    .gives(ValueKind.DATE, call -> shift(call, 1, call.interval(0))),
            function(
                            "minus",
                            "Subtracts numbers or durations, moves a date back, or gives the time between two dates.",
                            "field('Due') - today()")
                    .takes(NUMBER, NUMBER)
                    .gives(ValueKind.NUMBER, NumberFunctions.ofBoth("(? - ?)"))
                    .takes(DURATION, DURATION)
                    .gives(ValueKind.DURATION, call -> sumOfDurations(call, "-"))
                    .takes(DATE, DURATION)
                    .gives(ValueKind.DATE, call -> shift(call, 0, Sql.of("-?", call.interval(1))))
                    .takes(DATE, DATE)
                    .gives(ValueType.DURATION, "(extract(epoch from ?) - extract(epoch from ?))"),
            function(
                            "multiply",
                            "Multiplies numbers, or scales a duration. The result has the most decimal places of the two.",
                            "field('Price') * 1.21")
                    .takes(NUMBER, NUMBER)
                    .gives(ValueKind.NUMBER, NumberFunctions.ofBoth("(? * ?)"))
                    .takes(DURATION, NUMBER)
                    .gives(ValueKind.DURATION, call -> duration(call, 0, "(? * ?)"))
                    .takes(NUMBER, DURATION)
                    .gives(ValueKind.DURATION, call -> duration(call, 1, "(? * ?)")),
            function(
                            "divide",
                            "Divides, to 10 decimal places. Divided by zero, a number is NaN and a duration is empty.",
                            "field('Price') / 3")
                    .takes(NUMBER, NUMBER)
                    .alwaysGives(ValueType.FRACTION, call -> call.fill("coalesce(" + QUOTIENT + ", 'NaN')"))
                    .takes(DURATION, NUMBER)
                    .gives(ValueKind.DURATION, call -> duration(call, 0, QUOTIENT)));

    private ArithmeticFunctions() {}

    private static Term duration(Call call, int typed, String template) {
        return call.gives(call.type(typed), call.fill("nullif(" + template + ", 'NaN')"));
    }

    private static Term sumOfDurations(Call call, String sign) {
        Term sum = duration(call, 0, "(? " + sign + " ?)");
        return call.arguments().stream().allMatch(part -> part.interval().isEmpty())
                ? sum
                : sum.withInterval(
                        Sql.of("data.usable_interval(? " + sign + " ?)", call.interval(0), call.interval(1)));
    }

    private static Term shift(Call call, int date, Sql interval) {
        return call.gives(call.type(date), Sql.of("data.shift_moment(?, ?)", call.sql(date), interval));
    }
}
