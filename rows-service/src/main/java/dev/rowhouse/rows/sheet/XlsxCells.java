package dev.rowhouse.rows.sheet;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.written.NumberTally;
import dev.rowhouse.model.written.WrittenNumber;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** Reads a workbook's cells. A formula gives its last result, and a date, which is a number with a format, gives ISO text. */
public final class XlsxCells {

    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final Pattern TO_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[+-]");
    private static final int SECONDS_A_DAY = 86_400;

    private final Map<Integer, Meaning> formats = new HashMap<>();

    private enum Meaning {
        NUMBER,
        CODE,
        DATE,
        TIME
    }

    /** XML cannot hold control characters, so a workbook spells them out. */
    public static String escape(String text) {
        return TO_ESCAPE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }

    JsonNode read(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(cell, number);
        }
        if (value instanceof Boolean flag) {
            return BooleanNode.valueOf(flag);
        }
        return value == null ? NullNode.instance : Line.text(unescape(value.toString()));
    }

    private JsonNode number(Cell cell, BigDecimal number) {
        if (Math.abs((long) number.scale()) > WrittenNumber.LONGEST) {
            return Line.text(cell.getRawValue());
        }
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        BigDecimal shown = (number.scale() > 0 ? number.round(NumberTally.SHOWN_DIGITS) : number).stripTrailingZeros();
        Meaning meaning =
                formats.computeIfAbsent(requireNonNullElse(cell.getDataFormatId(), 0), id -> meaning(id, format));
        return switch (shown.signum() < 0 ? Meaning.NUMBER : meaning) {
            case NUMBER -> DecimalNode.valueOf(shown);
            case CODE ->
                shown.scale() > 0
                        ? DecimalNode.valueOf(shown)
                        : TextNode.valueOf(padded(shown.toPlainString(), format));
            case DATE -> TextNode.valueOf(cell.asDate().toString().replaceFirst("T00:00$", ""));
            case TIME -> TextNode.valueOf(clock(Math.round(shown.doubleValue() * SECONDS_A_DAY)));
        };
    }

    private static Meaning meaning(int id, String format) {
        // The built-in formats of dates, some of which differ by country and so come without their text.
        if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58)) {
            return Meaning.DATE;
        }
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.matches(".*(?:[dy]|mmm).*")) {
            return Meaning.DATE;
        }
        if (codes.matches(".*[hs].*")) {
            return Meaning.TIME;
        }
        return format.matches("00+(?:\\\\?-0+)*") ? Meaning.CODE : Meaning.NUMBER;
    }

    /** A postcode is often a number that a format such as 00000 gives its zeros. */
    private static String padded(String digits, String format) {
        StringBuilder text = new StringBuilder(format.replace("\\", ""));
        int left = digits.length();
        for (int i = text.length() - 1; i >= 0 && left > 0; i--) {
            if (text.charAt(i) == '0') {
                text.setCharAt(i, digits.charAt(--left));
            }
        }
        return digits.substring(0, left) + text;
    }

    private static String clock(long seconds) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
                : text;
    }
}
