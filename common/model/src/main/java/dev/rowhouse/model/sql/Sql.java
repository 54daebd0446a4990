package dev.rowhouse.model.sql;

import dev.rowhouse.model.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** SQL text together with its parameters. Fragments nest, and joining them joins both halves. */
public final class Sql {
    public static final Sql EMPTY = of("");
    public static final Sql NULL = of("null");
    public static final Sql TRUE = of("true");
    public static final Sql FALSE = of("false");

    /** The text around the parameters: always one more than there are parameters. */
    private final List<String> pieces;

    private final List<@Nullable Object> parameters;

    private Sql(List<String> pieces, List<@Nullable Object> parameters) {
        this.pieces = pieces;
        this.parameters = parameters;
    }

    /**
     * Fills each {@code ?} of the template with the next argument: an {@code Sql} is spliced in, and anything else
     * becomes a parameter. The template is never what a user typed.
     */
    public static Sql of(String template, @Nullable Object... arguments) {
        Builder sql = new Builder();
        int from = 0;
        for (Object argument : arguments) {
            int mark = template.indexOf('?', from);
            if (mark < 0) {
                throw new IllegalArgumentException("Too many arguments for: " + template);
            }
            sql.text.append(template, from, mark);
            sql.add(argument);
            from = mark + 1;
        }
        if (template.indexOf('?', from) >= 0) {
            throw new IllegalArgumentException("Too few arguments for: " + template);
        }
        sql.text.append(template, from, template.length());
        return sql.build();
    }

    public static Sql join(String separator, Stream<Sql> fragments) {
        Builder sql = new Builder();
        for (Iterator<Sql> each = fragments.iterator(); each.hasNext(); ) {
            sql.add(each.next());
            sql.text.append(each.hasNext() ? separator : "");
        }
        return sql.build();
    }

    public static Sql list(Stream<Sql> fragments) {
        return join(", ", fragments);
    }

    /** True if there are no conditions. */
    public static Sql allOf(List<Sql> conditions) {
        return conditions.isEmpty() ? TRUE : of("((?))", join(") and (", conditions.stream()));
    }

    /** False if there are no conditions. */
    public static Sql anyOf(List<Sql> conditions) {
        return conditions.isEmpty() ? FALSE : of("((?))", join(") or (", conditions.stream()));
    }

    /** A fragment for each item, with nothing between them. */
    public static <T> Sql each(Collection<T> items, Function<T, Sql> fragment) {
        return join("", items.stream().map(fragment));
    }

    /** Several statements, for running at once. Empty ones are left out, so a script of none is {@link #EMPTY}. */
    public static Sql script(Sql... statements) {
        return join("; ", Stream.of(statements).filter(statement -> !statement.equals(EMPTY)));
    }

    public static Sql literal(long number) {
        return of(Long.toString(number));
    }

    /**
     * A text constant, for DDL, where Postgres takes no parameters. All but letters, digits and spaces is written as
     * a Unicode escape, so the text cannot end the constant whatever the server's settings.
     */
    public static Sql literal(@Nullable String text) {
        if (text == null) {
            return NULL;
        }
        StringBuilder constant = new StringBuilder("E'");
        text.codePoints().forEach(point -> {
            boolean plain = point < 128 && (Character.isLetterOrDigit(point) || point == ' ');
            constant.append(
                    plain ? Character.toString(point) : "\\U" + HexFormat.of().toHexDigits(point));
        });
        return of(constant.append('\'').toString());
    }

    /** The ids as one {@code bigint[]} parameter. */
    public static Sql ids(Collection<Long> ids) {
        return of("?::bigint[]", (Object) ids.toArray(Long[]::new));
    }

    /** The value as one {@code jsonb} parameter. */
    public static Sql json(@Nullable Object value) {
        return of("?::text::jsonb", value == null ? null : Json.write(value));
    }

    /** The statement as Postgres takes it, with {@code $1}, {@code $2} and so on. */
    public String text() {
        StringBuilder text = new StringBuilder(pieces.get(0));
        for (int i = 1; i < pieces.size(); i++) {
            text.append('$').append(i).append(pieces.get(i));
        }
        return text.toString();
    }

    public List<@Nullable Object> parameters() {
        return Collections.unmodifiableList(parameters);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sql sql && pieces.equals(sql.pieces) && parameters.equals(sql.parameters);
    }

    @Override
    public int hashCode() {
        return pieces.hashCode();
    }

    @Override
    public String toString() {
        return text();
    }

    private static final class Builder {
        private final List<String> pieces = new ArrayList<>();
        private final List<@Nullable Object> parameters = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();

        void add(@Nullable Object argument) {
            if (argument instanceof Sql fragment) {
                text.append(fragment.pieces.get(0));
                for (int i = 0; i < fragment.parameters.size(); i++) {
                    add(fragment.parameters.get(i));
                    text.append(fragment.pieces.get(i + 1));
                }
            } else {
                pieces.add(text.toString());
                parameters.add(argument);
                text.setLength(0);
            }
        }

        Sql build() {
            pieces.add(text.toString());
            return new Sql(pieces, parameters);
        }
    }
}
