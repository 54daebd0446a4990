package dev.rowhouse.model.written;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as people write it, before it is known what its three numbers mean.
 *
 * @param fixed the order, if the spelling leaves no doubt
 * @param shortYear whether the century is left out
 * @param time in ISO 8601 from the {@code T} on, or empty
 */
public record WrittenDate(
        int first, int second, int third, @Nullable DateOrder fixed, boolean shortYear, String time) {
    private static final int LONGEST = 60;

    /** As in spreadsheets, a year of two digits from this one on is in the last century. */
    public static final int PIVOT_YEAR = 1950;

    private static final String TIME =
            "(?:(?:T|,? | at )(?<hour>\\d\\d?):(?<minute>\\d\\d)(?<seconds>:\\d\\d(?:[.,]\\d{1,12})?)?"
                    + "[ \u202f]?(?:(?<half>[AP])\\.?M\\.?)? ?(?<zone>Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?)?";
    private static final Pattern DIGITS = Pattern.compile(
            "(\\d{4}|\\d\\d?)([-/.年]) ?(\\d\\d?)(?:\\2|月) ?(\\d{4}|\\d\\d?)日?" + TIME, Pattern.CASE_INSENSITIVE);
    private static final Pattern NAMED = Pattern.compile(
            "(?:\\p{L}{3,9}, )?(?:(\\d\\d?)(?:st|nd|rd|th|\\.)?[ -](\\p{L}{3,10})\\.?|(\\p{L}{3,10})\\.? (\\d\\d?)(?:st|nd|rd|th)?)(?:,? |-)(\\d{4}|\\d\\d)"
                    + TIME,
            Pattern.CASE_INSENSITIVE);
    private static final Map<String, Integer> MONTHS = monthsByName();

    /** Null if the text is not spelled like a date. */
    public static @Nullable WrittenDate read(String text) {
        if (text.length() < 6 || text.length() > LONGEST) {
            return null;
        }
        Matcher digits = DIGITS.matcher(text);
        if (digits.matches()) {
            return ofDigits(digits);
        }
        Matcher named = NAMED.matcher(text);
        return named.matches() ? ofNamed(named) : null;
    }

    /** Null if, in this order, it is not on the calendar. */
    public @Nullable LocalDate day(DateOrder order) {
        return switch (requireNonNullElse(fixed, order)) {
            case DMY -> day(third, second, first);
            case MDY -> day(third, first, second);
            case YMD -> shortYear || fixed != null ? day(first, second, third) : null;
        };
    }

    public boolean hasTime() {
        return !time.isEmpty() && !time.matches("T00:00(:00([.,]0+)?)?Z?");
    }

    private @Nullable LocalDate day(int written, int month, int day) {
        int year = shortYear ? PIVOT_YEAR + Math.floorMod(written - PIVOT_YEAR, 100) : written;
        boolean valid = year >= 1
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
        return valid ? LocalDate.of(year, month, day) : null;
    }

    private static @Nullable WrittenDate ofDigits(Matcher parts) {
        boolean yearFirst = parts.group(1).length() == 4;
        int last = parts.group(4).length();
        boolean shortYear = !yearFirst && last < 4;
        // 1.2.10 is a version.
        boolean version = shortYear && parts.group(2).equals(".") && parts.end(4) < "01.02.10".length();
        String time = time(parts);
        if (time == null || version || last == (yearFirst ? 4 : 1)) {
            return null;
        }
        return new WrittenDate(
                number(parts, 1),
                number(parts, 3),
                number(parts, 4),
                yearFirst ? DateOrder.YMD : null,
                shortYear,
                time);
    }

    private static @Nullable WrittenDate ofNamed(Matcher parts) {
        boolean dayFirst = parts.group(1) != null;
        Integer month = MONTHS.get(parts.group(dayFirst ? 2 : 3).toLowerCase(Locale.ROOT));
        String time = time(parts);
        return month == null || time == null
                ? null
                : new WrittenDate(
                        number(parts, dayFirst ? 1 : 4),
                        month,
                        number(parts, 5),
                        DateOrder.DMY,
                        parts.group(5).length() == 2,
                        time);
    }

    /** Null if it is not on the clock. */
    private static @Nullable String time(Matcher parts) {
        if (parts.group("hour") == null) {
            return "";
        }
        int hour = Integer.parseInt(parts.group("hour"));
        String half = parts.group("half");
        String seconds = requireNonNullElse(parts.group("seconds"), "");
        String zone = requireNonNullElse(parts.group("zone"), "");
        if (hour > (half == null ? 23 : 12)
                || parts.group("minute").charAt(0) > '5'
                || seconds.compareTo(":6") >= 0
                || zone.matches(".(?:[2-9]|1[5-9]).*")) {
            return null;
        }
        int onClock = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
        return (onClock < 10 ? "T0" : "T") + onClock + ":" + parts.group("minute") + seconds
                + (zone.isEmpty() || zone.charAt(0) < 'A' ? zone : "Z");
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    private static Map<String, Integer> monthsByName() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9));
        for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                    months.putIfAbsent(name.replace(".", "").toLowerCase(Locale.ROOT), month.getValue());
                }
            }
        }
        return Map.copyOf(months);
    }
}
