package dev.rowhouse.model.field;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.error.InvalidValueException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and instants between the API's ISO 8601 and their stored forms. Years run from 1 to 9999. */
public final class IsoDates {
    private static final Pattern DAY = Pattern.compile("(\\d{4})-(\\d\\d?)-(\\d\\d?)");
    private static final Pattern INSTANT = Pattern.compile(DAY.pattern()
            + "(?:[Tt ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,12}))?)? ?([Zz]|[+-]\\d\\d(?::?\\d\\d)?)?)?");
    private static final int SECONDS_END = "2024-03-01 23:30:00".length();

    private IsoDates() {}

    public static String parseDay(JsonNode input) {
        Matcher parts = DAY.matcher(input.asText().strip());
        return parse(parts, "a date like 2024-02-29", () -> inRange(day(parts)).toString());
    }

    /** A time without an offset is UTC. */
    public static String parseInstant(JsonNode input) {
        return readInstant(input.asText(), ZoneOffset.UTC).toString();
    }

    /** A day, or a time without an offset, is read on the zone's clock. */
    public static Instant readInstant(String text, ZoneId zone) {
        Matcher parts = INSTANT.matcher(text.strip());
        return parse(parts, "a date and time like 2024-02-29T13:30:00Z", () -> instant(parts, zone));
    }

    /** Turns Postgres's {@code 2024-03-01 23:30:00.25+00} into {@code 2024-03-01T23:30:00.250000Z}. */
    public static String formatInstant(String stored) {
        if (stored.length() < SECONDS_END + 3 || stored.charAt(10) != ' ' || !stored.endsWith("+00")) {
            return stored; // Only plain SQL can store such a value, "infinity" for one. It must still read.
        }
        String fraction = stored.substring(SECONDS_END, stored.length() - 3);
        String padding = fraction.isEmpty() ? "" : "0".repeat(7 - fraction.length());
        return stored.substring(0, 10) + 'T' + stored.substring(11, SECONDS_END) + fraction + padding + 'Z';
    }

    private static <T> T parse(Matcher parts, String example, Supplier<T> value) {
        if (!parts.matches()) {
            throw new InvalidValueException("This must be " + example + ".");
        }
        try {
            return value.get();
        } catch (DateTimeException e) {
            throw new InvalidValueException(parts.group() + " is not on the calendar or the clock.");
        }
    }

    private static Instant instant(Matcher parts, ZoneId zone) {
        String micros = (requireNonNullElse(parts.group(7), "") + "000000").substring(0, 6);
        ZoneId clock =
                parts.group(8) == null ? zone : ZoneOffset.of(parts.group(8).toUpperCase(Locale.ROOT));
        Instant instant = day(parts)
                .atTime(number(parts, 4), number(parts, 5), number(parts, 6), Integer.parseInt(micros) * 1000)
                .atZone(clock)
                .toInstant();
        inRange(LocalDate.ofInstant(instant, ZoneOffset.UTC));
        return instant;
    }

    private static LocalDate day(Matcher parts) {
        return LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
    }

    private static LocalDate inRange(LocalDate day) {
        if (day.getYear() < 1 || day.getYear() > 9999) {
            throw new InvalidValueException("The year must be from 1 to 9999.");
        }
        return day;
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(requireNonNullElse(parts.group(group), "0"));
    }
}
