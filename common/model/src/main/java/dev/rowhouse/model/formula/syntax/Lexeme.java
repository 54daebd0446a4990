package dev.rowhouse.model.formula.syntax;

/** @param text of a quoted text, what it stands for; otherwise as written */
record Lexeme(Type type, String text, Span span) {
    enum Type {
        TEXT,
        NUMBER,
        WORD,
        SYMBOL,
        END
    }

    boolean is(String symbol) {
        return type == Type.SYMBOL && text.equals(symbol);
    }
}
