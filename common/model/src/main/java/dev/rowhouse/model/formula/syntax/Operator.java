package dev.rowhouse.model.formula.syntax;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The operators, each of which stands for a function. One of a higher rank binds more tightly. */
public enum Operator {
    OR("||", 1),
    AND("&&", 2),
    EQUAL("=", 3),
    NOT_EQUAL("!=", 3),
    LESS_THAN("<", 4),
    LESS_THAN_OR_EQUAL("<=", 4),
    GREATER_THAN(">", 4),
    GREATER_THAN_OR_EQUAL(">=", 4),
    ADD("+", 5),
    MINUS("-", 5),
    MULTIPLY("*", 6),
    DIVIDE("/", 6);

    private final String symbol;
    private final int rank;

    Operator(String symbol, int rank) {
        this.symbol = symbol;
        this.rank = rank;
    }

    public static Optional<Operator> forFunction(String name) {
        return Stream.of(values())
                .filter(operator -> operator.function().equals(name))
                .findFirst();
    }

    static Optional<Operator> at(Lexeme token, int leastRank) {
        return Stream.of(values())
                .filter(operator -> token.is(operator.symbol) && operator.rank >= leastRank)
                .findFirst();
    }

    public String symbol() {
        return symbol;
    }

    public String function() {
        return name().toLowerCase(Locale.ROOT);
    }

    int rank() {
        return rank;
    }
}
