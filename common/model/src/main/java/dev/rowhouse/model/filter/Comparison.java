package dev.rowhouse.model.filter;

import dev.rowhouse.model.sql.Sql;

/** How a cell stands to a value, or to a stretch of time. */
enum Comparison {
    EQUAL("="),
    BELOW("<"),
    AT_MOST("<="),
    ABOVE(">"),
    AT_LEAST(">=");

    private final String operator;

    Comparison(String operator) {
        this.operator = operator;
    }

    Sql of(Sql cell, Sql value) {
        return Sql.of("? " + operator + " ?", cell, value);
    }

    /** Against all that lies from {@code start} up to, but not including, {@code end}. */
    Sql of(Sql cell, Sql start, Sql end) {
        return switch (this) {
            case EQUAL -> Sql.of("? and ?", AT_LEAST.of(cell, start), BELOW.of(cell, end));
            case BELOW, AT_LEAST -> of(cell, start);
            case AT_MOST -> BELOW.of(cell, end);
            case ABOVE -> AT_LEAST.of(cell, end);
        };
    }
}
