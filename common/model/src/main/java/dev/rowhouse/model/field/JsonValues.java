package dev.rowhouse.model.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.InvalidValueException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads single JSON values as leniently as Baserow's clients expect, or throws {@link InvalidValueException}. */
public final class JsonValues {
    public static final Set<String> YES = Set.of("1", "true", "t", "yes", "y", "on", "checked");

    private static final int LONGEST_QUOTE = 100;
    private static final Set<String> NO = Set.of("0", "false", "f", "no", "n", "off", "unchecked");
    private static final int LONGEST_NUMBER = 200;

    private JsonValues() {}

    public static boolean isBlank(JsonNode input) {
        return input.isNull() || (input.isTextual() && input.textValue().isBlank());
    }

    /** Text without the white space at its ends. A number is taken as its digits. */
    public static String text(JsonNode input, int maxLength) {
        if (!input.isTextual() && !input.isNumber()) {
            throw new InvalidValueException("This must be text.");
        }
        String text = (input.isNumber() ? decimal(input).toPlainString() : input.textValue()).strip();
        if (text.length() > maxLength && text.codePointCount(0, text.length()) > maxLength) {
            throw new InvalidValueException("max_length", "This may have at most " + maxLength + " characters.");
        }
        return text;
    }

    public static String filledText(JsonNode input, int maxLength) {
        if (isBlank(input)) {
            throw new InvalidValueException("blank", "This cannot be empty.");
        }
        return text(input, maxLength);
    }

    /** The items of a list, of a text with commas, or a lone number. */
    public static List<JsonNode> items(JsonNode input) {
        if (input.isTextual()) {
            return CommaList.split(input.textValue()).stream()
                    .<JsonNode>map(TextNode::valueOf)
                    .toList();
        }
        if (!input.isArray() && !input.isNull() && !input.isNumber()) {
            throw new InvalidValueException("not_a_list", "This must be a list.");
        }
        return input.isNumber() ? List.of(input) : input.valueStream().toList();
    }

    /** The value for an error's sentence, cut short if it is long. */
    public static String quote(JsonNode input) {
        String json = input.toString();
        return json.codePointCount(0, json.length()) <= LONGEST_QUOTE
                ? json
                : json.substring(0, json.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    }

    public static boolean bool(JsonNode input) {
        boolean yes = isYes(input.asText());
        if (!yes && !NO.contains(input.asText().strip().toLowerCase(Locale.ROOT))) {
            throw new InvalidValueException("This must be true or false.");
        }
        return yes;
    }

    public static boolean isYes(String word) {
        return YES.contains(word.strip().toLowerCase(Locale.ROOT));
    }

    public static BigDecimal decimal(JsonNode input) {
        String text = input.asText().strip();
        try {
            // Bounded before any arithmetic, since "1e999999999" is short to send and huge to expand.
            if (text.length() <= LONGEST_NUMBER) {
                BigDecimal number = new BigDecimal(text);
                if (Math.abs((long) number.scale()) <= LONGEST_NUMBER) {
                    return number;
                }
            }
        } catch (NumberFormatException e) {
            throw new InvalidValueException("This must be a number, written like 1234.5.");
        }
        throw new InvalidValueException("max_digits", "This number has too many digits.");
    }

    public static long integer(JsonNode input, long least, long most) {
        BigDecimal number = decimal(input).stripTrailingZeros();
        if (number.scale() > 0
                || number.compareTo(BigDecimal.valueOf(least)) < 0
                || number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new InvalidValueException("This must be a whole number from " + least + " to " + most + ".");
        }
        return number.longValue();
    }

    public static long id(JsonNode input) {
        if (input.isMissingNode()) {
            throw InvalidValueException.required();
        }
        return integer(input, 0, Long.MAX_VALUE);
    }

    public static String choice(JsonNode input, Collection<String> choices) {
        if (!input.isValueNode() || !choices.contains(input.asText())) {
            throw notAChoice(choices);
        }
        return input.asText();
    }

    public static InvalidValueException notAChoice(Collection<String> choices) {
        return new InvalidValueException("invalid_choice", "This must be one of " + Json.write(choices) + ".");
    }
}
