package dev.rowhouse.model.formula.syntax;

/** A stretch of a formula's text, from {@code start} up to but not including {@code end}. */
public record Span(int start, int end) {
    /** For what was not written as text, such as a rollup. */
    public static final Span NONE = new Span(0, 0);

    Span through(Span last) {
        return new Span(start, last.end);
    }
}
