package dev.rowhouse.model.formula.function;

import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.formula.Term;
import java.util.Optional;

/**
 * What a function takes in one place. Where it takes a single value, a list will do too, and the result is a list.
 *
 * @param kind absent if any will do
 * @param keepsEmpty false if an empty text, number or duration is to count as nothing of its kind
 */
public record Operand(Optional<ValueKind> kind, boolean list, boolean keepsEmpty) {
    static final Operand ANY = new Operand(Optional.empty(), false, true);
    static final Operand TEXT = of(ValueKind.TEXT);
    static final Operand NUMBER = of(ValueKind.NUMBER);
    static final Operand BOOLEAN = of(ValueKind.BOOLEAN);
    static final Operand DATE = of(ValueKind.DATE);
    static final Operand DURATION = of(ValueKind.DURATION);

    static Operand of(ValueKind kind) {
        return new Operand(Optional.of(kind), false, false);
    }

    static String describe(Term term) {
        return new Operand(Optional.of(term.kind()), term.isList(), true).toString();
    }

    Operand inList() {
        return new Operand(kind, true, keepsEmpty);
    }

    Operand orEmpty() {
        return new Operand(kind, list, true);
    }

    boolean takes(Term argument) {
        return kind.map(argument.kind()::isLike).orElse(true) && (!list || argument.isList());
    }

    Term prepare(Term argument) {
        return keepsEmpty ? argument : argument.filled();
    }

    @Override
    public String toString() {
        String word = kind.map(ValueKind::word).orElse("any");
        return list ? "list of " + word : word;
    }
}
