package dev.rowhouse.model.search;

import static java.util.stream.Collectors.joining;

import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.sql.Sql;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A text to look for, in any case. No character in it is a wildcard. Java and Postgres both can apply it. */
public final class TextMatch {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Nd}]+");

    /** Every matching text holds these, in this order. */
    private final List<String> pieces;

    /** What else a matching text must satisfy, in a syntax that Java and Postgres share. */
    private final Optional<String> pattern;

    private TextMatch(List<String> pieces, Optional<String> pattern) {
        this.pieces = pieces;
        this.pattern = pattern;
    }

    public static TextMatch anywhere(String text) {
        return new TextMatch(List.of(fold(text)), Optional.empty());
    }

    /** With no letter, digit or underscore touching either end. */
    public static TextMatch wholeWord(String text) {
        String escaped = fold(text).replaceAll("\\p{Punct}", "\\\\$0");
        return new TextMatch(List.of(fold(text)), Optional.of("(^|\\W)" + escaped + "(\\W|$)"));
    }

    /** The text's words one after another, of which the last may go on. Absent if the text has no word. */
    static Optional<TextMatch> phrase(String text) {
        List<String> words =
                WORD.matcher(fold(text)).results().map(word -> word.group()).toList();
        return words.isEmpty()
                ? Optional.empty()
                : Optional.of(new TextMatch(words, Optional.of("(^|[\\W_])" + String.join("[\\W_]+", words))));
    }

    /** SQL for whether the cell matches. Of options, files or linked rows, one must. */
    public Sql inCell(Field field, String row) {
        if (field.is(Trait.CHOICE)) {
            List<Long> options = field.get(Choices.OPTION).all().stream()
                    .filter(option -> matches(option.value()))
                    .map(Choices.Choice::id)
                    .toList();
            return options.isEmpty() ? Sql.FALSE : field.holdsAny(row, Sql.ids(options));
        }
        if (field.is(ValueKind.FILES)) {
            return Sql.of(
                    "exists (select from unnest(?) file(name) where ?)",
                    field.common(field.cell(row)).asList(),
                    in(Sql.of("file.name")));
        }
        return field.link().map(link -> link.anyOf(row, in(link.name()))).orElseGet(() -> in(textOf(field, row)));
    }

    Sql in(Sql text) {
        return pattern.map(regex -> Sql.of("(? and ? ~ ?::text)", possiblyIn(text), fold(text), regex))
                .orElseGet(() -> possiblyIn(text));
    }

    /** True for every text that matches, or has a part that does. A trigram index on {@link #fold(Sql)} serves it. */
    Sql possiblyIn(Sql text) {
        String like = pieces.stream()
                .map(piece -> piece.replaceAll("[%_\\\\]", "\\\\$0"))
                .collect(joining("%", "%", "%"));
        return Sql.of("? like ?::text", fold(text), like);
    }

    /** As the cell is displayed, but a number without its prefix and separators. */
    static Sql textOf(Field field, String row) {
        return field.common(field.cell(row)).text();
    }

    /** To upper case, because lower case depends on a letter's place in its word. ICU ignores the server's locale. */
    static Sql fold(Sql text) {
        return Sql.of("upper((?) collate \"und-x-icu\")", text);
    }

    private static String fold(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    private boolean matches(String text) {
        String folded = fold(text);
        return pieces.stream().allMatch(folded::contains)
                && pattern.map(regex -> Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS)
                                .matcher(folded)
                                .find())
                        .orElse(true);
    }
}
