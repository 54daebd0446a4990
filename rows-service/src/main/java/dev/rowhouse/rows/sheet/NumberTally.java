package dev.rowhouse.rows.sheet;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A column read as numbers with one decimal mark. */
public final class NumberTally extends Tally {
    public static final int MOST_PLACES = 10;
    private static final int MOST_WHOLE_DIGITS = 50;

    /** Digits alone are a card number, a bar code or the like from this many on, and from nine if all are equally many. */
    private static final int LONG_DIGITS = 12;

    private static final int UNIFORM_DIGITS = 9;

    private @Nullable Numeral first;
    private boolean oneUnit = true;
    private boolean negative;
    private boolean code;
    private boolean uniform = true;
    private int places;
    private @Nullable Example tooFine;

    /** Takes off what a binary fraction has left, as in 0.30000000000000004. */
    public static BigDecimal tidy(BigDecimal number) {
        boolean noise = number.scale() > MOST_PLACES
                && number.precision() <= 17
                && number.unscaledValue().toString().matches(".*[1-8](0{8,}|9{8,})\\d\\d?");
        return noise ? number.round(XlsxCells.SHOWN_DIGITS).stripTrailingZeros() : number;
    }

    void add(@Nullable Numeral number, JsonNode cell, long line) {
        BigDecimal value = number == null ? BigDecimal.ZERO : tidy(number.value());
        int wholeDigits = value.precision() - value.scale();
        count(number != null && wholeDigits <= MOST_WHOLE_DIGITS, cell, line);
        if (number == null) {
            return;
        }
        first = requireNonNullElse(first, number);
        oneUnit &= number.prefix().equals(first.prefix()) && number.suffix().equals(first.suffix());
        negative |= value.signum() < 0;
        boolean digitsAlone = isDigitsAlone(number, cell);
        code |= number.code()
                || (digitsAlone
                        && wholeDigits >= LONG_DIGITS
                        && cell.textValue().length() == wholeDigits);
        uniform &= digitsAlone
                && wholeDigits >= UNIFORM_DIGITS
                && wholeDigits == first.value().precision()
                && cell.textValue().indexOf(',') < 0;
        places = Math.max(places, Math.min(MOST_PLACES, value.scale()));
        if (tooFine == null
                && value.scale() > MOST_PLACES
                && value.stripTrailingZeros().scale() > MOST_PLACES) {
            tooFine = Example.of(cell, line);
        }
    }

    /** Whether the digits name something, so that a number would lose their form. */
    public boolean areCodes() {
        return code || uniform;
    }

    /** The first number, if all have the same currency or unit, or none has any. */
    public Optional<Numeral> withCommonUnit() {
        return Optional.ofNullable(first).filter(number -> oneUnit);
    }

    public boolean hasNegative() {
        return negative;
    }

    public int places() {
        return places;
    }

    /** The first that has more decimal places than a field can. */
    public Optional<Example> tooFine() {
        return Optional.ofNullable(tooFine);
    }

    private static boolean isDigitsAlone(Numeral number, JsonNode cell) {
        return cell.isTextual() && number.value().scale() == 0 && number.value().signum() > 0 && !number.hasUnit();
    }
}
