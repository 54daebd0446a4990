package dev.rowhouse.model.written;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it: {@code -1234.5}, {@code $1,234.50}, {@code 1 234,5 €}, {@code (12)}, {@code 1.5e3}.
 *
 * @param code whether it is spelled as only a code would be, with a zero in front or as a phone number
 */
public record WrittenNumber(BigDecimal value, String prefix, String suffix, boolean code) {
    public static final int LONGEST = 100;

    private static final Pattern SPELLED = Pattern.compile(
            "(?<open>\\()?(?<sign>[+-])? ?(?<prefix>[A-Z]{0,2}\\p{Sc})? ?(?<inner>-)?(?<digits>[\\d.,' ]*\\d)(?<power>[eE][+-]?\\d{1,2})?"
                    + "(?<suffix> ?[%\\p{Sc}]| [\\p{L}°/²³]{1,4}|kg|km|cm|mm|ml|lb)?(?<minus>-)?(?<close>\\))?");
    private static final Pattern GROUPED =
            Pattern.compile("\\d*|[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3}");

    /** Null if the cell is not a number with this decimal mark. */
    public static @Nullable WrittenNumber read(JsonNode cell, char mark) {
        if (cell.isNumber()) {
            return new WrittenNumber(cell.decimalValue(), "", "", false);
        }
        return cell.isTextual() ? read(cell.textValue(), mark) : null;
    }

    public static @Nullable WrittenNumber read(String text, char mark) {
        if (text.length() > LONGEST) {
            return null;
        }
        return isPlain(text, mark)
                ? new WrittenNumber(new BigDecimal(text.replace(mark, '.')), "", "", hasLeadingZero(text))
                : spelled(normalize(text), mark);
    }

    /** The cell for a number of JSON. One that no field could hold stays as it was written. */
    public static JsonNode cell(String literal) {
        WrittenNumber number = read(literal, '.');
        return number == null ? TextNode.valueOf(literal) : DecimalNode.valueOf(number.value);
    }

    public boolean hasUnit() {
        return !prefix.isEmpty() || !suffix.isEmpty();
    }

    /** Most numbers are, and need no pattern. */
    private static boolean isPlain(String text, char mark) {
        int digits = 0;
        boolean marked = false;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next >= '0' && next <= '9') {
                digits++;
            } else if (next == mark && !marked) {
                marked = true;
                digits = 0;
            } else {
                return false;
            }
        }
        return digits > 0;
    }

    private static @Nullable WrittenNumber spelled(String text, char mark) {
        Matcher parts = SPELLED.matcher(text);
        if (!parts.matches() || (parts.group("open") == null) != (parts.group("close") == null)) {
            return null;
        }
        String digits = parts.group("digits");
        int at = digits.indexOf(mark);
        String whole = at < 0 ? digits : digits.substring(0, at);
        String fraction = at < 0 ? "" : digits.substring(at + 1);
        List<String> signs = Stream.of("open", "sign", "inner", "minus")
                .map(parts::group)
                .filter(Objects::nonNull)
                .toList();
        if (signs.size() > 1
                || !GROUPED.matcher(whole).matches()
                || !fraction.chars().allMatch(Character::isDigit)) {
            return null;
        }
        String power = requireNonNullElse(parts.group("power"), "");
        BigDecimal size = new BigDecimal(whole.replaceAll("\\D", "") + "." + fraction + power);
        boolean plus = signs.contains("+");
        return new WrittenNumber(
                signs.isEmpty() || plus ? size : size.negate(),
                requireNonNullElse(parts.group("prefix"), ""),
                requireNonNullElse(parts.group("suffix"), "").strip(),
                hasLeadingZero(whole) || (at < 0 && isCode(plus, whole, power)));
    }

    /** +31 612 345 is a phone number, and 12E3 more often the name of something than twelve thousand. */
    private static boolean isCode(boolean plus, String whole, String power) {
        return (plus && whole.length() >= 7) || power.matches("E\\d+");
    }

    private static boolean hasLeadingZero(String digits) {
        return digits.length() > 1 && digits.charAt(0) == '0' && Character.isDigit(digits.charAt(1));
    }

    /** Typographic and full-width signs become the plain ones. */
    private static String normalize(String text) {
        char[] plain = text.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            plain[i] = switch (plain[i]) {
                case '\u00a0', '\u202f', '\u2009' -> ' ';
                case '\u2212', '\u2013' -> '-';
                case '\u2019' -> '\'';
                default -> plain[i] >= '\uff01' && plain[i] <= '\uff19' ? (char) (plain[i] - 0xfee0) : plain[i];
            };
        }
        return new String(plain);
    }
}
