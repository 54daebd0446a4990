package dev.rowhouse.model.formula.syntax;

import dev.rowhouse.model.id.FieldId;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A formula as it was written. An operator is a call of its function. */
public sealed interface Expression {
    Span span();

    record TextLiteral(String value, Span span) implements Expression {}

    record NumberLiteral(BigDecimal value, Span span) implements Expression {}

    record BooleanLiteral(boolean value, Span span) implements Expression {}

    /** @param depth of the calls within one another, this one included */
    record Application(String function, List<Expression> arguments, Span span, int depth) implements Expression {
        public static Application of(String function, List<Expression> arguments, Span span) {
            int below = arguments.stream()
                    .mapToInt(argument -> argument instanceof Application inner ? inner.depth : 0)
                    .max()
                    .orElse(0);
            return new Application(function, arguments, span, below + 1);
        }
    }

    /** {@code field('A')}, or with a target {@code lookup('A', 'B')}. */
    record Reference(Name field, Optional<Name> target, Use use, Span span) implements Expression {
        /** Where only the number of items matters, a link need not read its rows' names. */
        public enum Use {
            VALUES,
            COUNT,
            COUNT_OF_LINKS
        }

        public Stream<Name> names() {
            return Stream.concat(Stream.of(field), target.stream());
        }
    }

    /** @param id of the field that it was last found to name. That field is meant for as long as it is there. */
    record Name(String text, Optional<FieldId> id, Span span) {}

    /** In the order of the text. */
    default Stream<Reference> references() {
        List<Reference> found = new ArrayList<>();
        collect(this, found);
        return found.stream();
    }

    private static void collect(Expression expression, List<Reference> found) {
        if (expression instanceof Reference reference) {
            found.add(reference);
        } else if (expression instanceof Application call) {
            call.arguments().forEach(argument -> collect(argument, found));
        }
    }
}
