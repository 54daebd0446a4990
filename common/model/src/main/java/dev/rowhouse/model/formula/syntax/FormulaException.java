package dev.rowhouse.model.formula.syntax;

/** Why a formula cannot be worked out, and where in its text. */
public final class FormulaException extends RuntimeException {
    public enum Reason {
        INVALID,
        NO_SUCH_LINK,
        NO_SUCH_TARGET,
        SELF_REFERENCE,
        CIRCLE
    }

    private final Reason reason;
    private final String sentence;
    private final Span span;

    public FormulaException(Span span, String sentence) {
        this(Reason.INVALID, span, sentence);
    }

    public FormulaException(Reason reason, Span span, String sentence) {
        super(sentence, null, false, false);
        this.reason = reason;
        this.span = span;
        this.sentence = sentence;
    }

    public Reason reason() {
        return reason;
    }

    public String sentence() {
        return sentence;
    }

    public Span span() {
        return span;
    }

    /** For a client that shows no positions. */
    public String sentenceWithPlace() {
        return span.equals(Span.NONE) ? sentence : sentence + " (At character " + (span.start() + 1) + ".)";
    }
}
