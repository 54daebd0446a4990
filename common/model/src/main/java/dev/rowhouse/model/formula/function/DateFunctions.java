package dev.rowhouse.model.formula.function;

import static dev.rowhouse.model.formula.function.FormulaFunction.function;
import static dev.rowhouse.model.formula.function.Operand.DATE;
import static dev.rowhouse.model.formula.function.Operand.DURATION;
import static dev.rowhouse.model.formula.function.Operand.NUMBER;
import static dev.rowhouse.model.formula.function.Operand.TEXT;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.formula.Call;
import dev.rowhouse.model.formula.Term;
import dev.rowhouse.model.formula.ValueType;
import dev.rowhouse.model.formula.syntax.Expression;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.date.DateOptions;
import java.util.List;

/** Functions of dates and durations. They work in UTC unless they are given a zone. */
final class DateFunctions {

    static final List<FormulaFunction> ALL = List.of(
            function("now", "The present moment.", "now() > field('Due')")
                    .takes()
                    .gives(ValueType.MOMENT, "now()"),
            function("today", "The present day in UTC.", "field('Due') < today()")
                    .takes()
                    .gives(
                            ValueType.DAY.with(Json.object().put("date_force_timezone", "UTC")),
                            "current_date::timestamptz"),
            part("year", "The year of a date."),
            part("month", "The month of a date, from 1 to 12."),
            part("day", "The day of the month."),
            function("second", "The seconds of a date that has a time.", "second(now())")
                    .takes(DATE)
                    .gives(ValueKind.NUMBER, DateFunctions::second),
            function(
                            "date_diff",
                            "The time from one date to another: in calendar years ('yy') or months ('mm'), or in whole weeks ('wk'), days ('dd'), hours ('hh'), minutes ('mi') or seconds ('ss').",
                            "date_diff('dd', today(), field('Due'))")
                    .takes(TEXT, DATE, DATE)
                    .gives(ValueType.WHOLE, "data.date_diff(?, ?, ?)"),
            function(
                            "datetime_format",
                            "Writes a date by a pattern of Postgres's to_char.",
                            "datetime_format(field('Due'), 'FMDay DD Mon')")
                    .takes(DATE, TEXT)
                    .gives(ValueType.TEXT, "data.write_moment(?, ?, 'UTC')"),
            function(
                            "datetime_format_tz",
                            "The same, on the clock of a time zone.",
                            "datetime_format_tz(now(), 'HH24:MI', 'Asia/Tokyo')")
                    .takes(DATE, TEXT, TEXT)
                    .gives(ValueType.TEXT, "data.write_moment(?, ?, data.zone_name(?))"),
            function(
                            "todate",
                            "Reads a day by such a pattern. Empty if the text is no date.",
                            "todate('29/02/2024', 'DD/MM/YYYY')")
                    .takes(TEXT, TEXT)
                    .gives(ValueType.DAY, "data.read_moment(?, ?, 'UTC')::date::timestamptz"),
            function(
                            "todate_tz",
                            "Reads a day and a time, on the clock of a time zone.",
                            "todate_tz('2024-02-29 18:30', 'YYYY-MM-DD HH24:MI', 'Europe/Amsterdam')")
                    .takes(TEXT, TEXT, TEXT)
                    .gives(ValueKind.DATE, DateFunctions::readInZone),
            function(
                            "date_interval",
                            "Reads a duration such as '1 year 2 days'. Added to a date, its months are calendar months. Empty if the text is no duration.",
                            "field('Due') + date_interval('1 month')")
                    .takes(TEXT)
                    .gives(ValueKind.DURATION, DateFunctions::interval),
            function("toduration", "So many seconds, as a duration.", "toduration(90)")
                    .takes(NUMBER)
                    .gives(ValueType.DURATION, "nullif(?, 'NaN')"),
            function("toseconds", "The seconds of a duration.", "toseconds(date_interval('1 hour'))")
                    .takes(DURATION)
                    .gives(ValueType.WHOLE, "?"));

    private DateFunctions() {}

    private static FormulaFunction part(String name, String help) {
        return function(name, help, name + "(field('Due'))")
                .takes(DATE)
                .gives(ValueType.WHOLE, "extract(" + name + " from ?)");
    }

    private static Term second(Call call) {
        if (!call.type(0).hasTime()) {
            throw call.refuse(0, "second() needs a date that includes the time.");
        }
        return call.gives(ValueType.WHOLE, call.fill("floor(extract(second from ?))"));
    }

    private static Term readInZone(Call call) {
        ObjectNode shown = Json.object().put("date_show_tzinfo", true);
        if (call.written(2) instanceof Expression.TextLiteral zone && DateOptions.isZone(zone.value())) {
            shown.put("date_force_timezone", zone.value());
        }
        return call.gives(ValueType.MOMENT.with(shown), call.fill("data.read_moment(?, ?, data.zone_name(?))"));
    }

    private static Term interval(Call call) {
        Sql interval = call.fill("data.read_interval(?)");
        return call.gives(ValueType.DURATION, Sql.of("extract(epoch from ?)", interval))
                .withInterval(interval);
    }
}
