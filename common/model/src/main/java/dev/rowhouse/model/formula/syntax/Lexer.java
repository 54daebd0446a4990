package dev.rowhouse.model.formula.syntax;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a formula into tokens, and drops its spaces and comments. */
final class Lexer {
    private static final Pattern IGNORED = Pattern.compile("[\\s\\p{Z}]++|//[^\\r\\n]*+|/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern NUMBER =
            Pattern.compile("(?:[0-9]++(?:\\.[0-9]++)?|\\.[0-9]++)(?:[eE][-+]?[0-9]{1,2})?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*+");
    private static final Pattern SYMBOL = Pattern.compile("&&|\\|\\||[<>!]=|[-+*/<>=(),]");

    private final String source;
    private int place;

    Lexer(String source) {
        this.source = source;
    }

    Lexeme next() {
        for (int end = endOf(IGNORED); end > place; end = endOf(IGNORED)) {
            place = end;
        }
        if (place == source.length()) {
            return take(Lexeme.Type.END, place);
        }
        if (source.startsWith("/*", place)) {
            throw new FormulaException(new Span(place, source.length()), "This comment is never closed with */.");
        }
        char first = source.charAt(place);
        if (first == '\'' || first == '"') {
            return quoted(first);
        }
        return match(NUMBER, Lexeme.Type.NUMBER)
                .or(() -> match(WORD, Lexeme.Type.WORD))
                .or(() -> match(SYMBOL, Lexeme.Type.SYMBOL))
                .orElseThrow(this::stray);
    }

    private FormulaException stray() {
        String character = Character.toString(source.codePointAt(place));
        return new FormulaException(
                new Span(place, place + character.length()),
                "The character " + character + " has no meaning in a formula.");
    }

    /** A backslash before the enclosing quote escapes it. Any other stands for itself, so patterns need no doubling. */
    private Lexeme quoted(char quote) {
        StringBuilder text = new StringBuilder();
        for (int i = place + 1; i < source.length(); i++) {
            char next = source.charAt(i);
            if (next == quote) {
                return new Lexeme(
                        Lexeme.Type.TEXT,
                        text.toString(),
                        take(Lexeme.Type.TEXT, i + 1).span());
            }
            if (next == '\\' && i + 1 < source.length()) {
                next = source.charAt(++i);
                text.append(next == quote ? "" : "\\");
            }
            text.append(next);
        }
        throw new FormulaException(new Span(place, source.length()), "This text is never closed with " + quote + ".");
    }

    private Optional<Lexeme> match(Pattern pattern, Lexeme.Type type) {
        int end = endOf(pattern);
        return end > place ? Optional.of(take(type, end)) : Optional.empty();
    }

    private int endOf(Pattern pattern) {
        Matcher matcher = pattern.matcher(source).region(place, source.length());
        return matcher.lookingAt() ? matcher.end() : place;
    }

    private Lexeme take(Lexeme.Type type, int end) {
        Lexeme token = new Lexeme(type, source.substring(place, end), new Span(place, end));
        place = end;
        return token;
    }
}
