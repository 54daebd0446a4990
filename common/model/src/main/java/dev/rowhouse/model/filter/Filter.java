package dev.rowhouse.model.filter;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.sql.IndexDefinition;
import dev.rowhouse.model.sql.Sql;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** A filter type put together from functions. */
record Filter(
        String name,
        Predicate<Field> fitting,
        Rule rule,
        Indexer indexer,
        ValueCheck check,
        Function<Field, Optional<IdKind>> ids)
        implements FilterType {
    interface Rule {
        /** @throws InvalidValueException if the value cannot be read */
        Optional<Sql> condition(Field field, String row, String value);
    }

    interface Test {
        /** @throws InvalidValueException if the value cannot be read */
        Sql condition(Field field, String row, String value);
    }

    interface ValueCheck {
        Optional<FilterFault> faultIn(Field field, String value);
    }

    interface Indexer {
        Indexer NONE = (field, row) -> Optional.empty();

        Optional<IndexDefinition> index(Field field, String row);
    }

    /** A filter that decides for itself when it is switched off. */
    static Filter of(String name, Predicate<Field> fitting, Rule rule) {
        ValueCheck check = (field, value) -> faultIn(rule, field, value);
        return new Filter(name, fitting, rule, Indexer.NONE, check, field -> Optional.empty());
    }

    /** A filter that is switched off while its value is blank. */
    static Filter withValue(String name, Predicate<Field> fitting, Test test) {
        Rule rule = (field, row, value) ->
                value.isEmpty() ? Optional.empty() : Optional.of(test.condition(field, row, value));
        return of(name, fitting, rule);
    }

    static Filter alwaysOn(String name, Predicate<Field> fitting, Test test) {
        return of(name, fitting, (field, row, value) -> Optional.of(test.condition(field, row, value)));
    }

    static Predicate<Field> having(Trait trait) {
        return field -> field.is(trait);
    }

    static Predicate<Field> having(ValueKind kind) {
        return field -> field.is(kind);
    }

    Filter servedBy(Indexer index) {
        return new Filter(name, fitting, rule, index, check, ids);
    }

    Filter checkedBy(ValueCheck other) {
        return new Filter(name, fitting, rule, indexer, other, ids);
    }

    Filter naming(Function<Field, Optional<IdKind>> other) {
        return new Filter(name, fitting, rule, indexer, check, other);
    }

    /** Matches exactly the rows that this one leaves out, those with an empty cell included. */
    Filter negated(String negativeName) {
        Rule opposite = (field, row, value) ->
                condition(field, row, value).map(positive -> Sql.of("(?) is not true", positive));
        return new Filter(negativeName, fitting, opposite, Indexer.NONE, check, ids);
    }

    @Override
    public Optional<IdKind> idsInValue(Field field) {
        return ids.apply(field);
    }

    @Override
    public boolean fits(Field field) {
        return fitting.test(field);
    }

    @Override
    public Optional<Sql> condition(Field field, String row, String value) {
        try {
            return rule.condition(field, row, cleaned(value));
        } catch (InvalidValueException unreadable) {
            return Optional.of(Sql.FALSE);
        }
    }

    @Override
    public Optional<IndexDefinition> index(Field field, String row) {
        return indexer.index(field, row);
    }

    @Override
    public Optional<FilterFault> faultIn(Field field, String value) {
        return check.faultIn(field, cleaned(value));
    }

    private static Optional<FilterFault> faultIn(Rule rule, Field field, String value) {
        try {
            return rule.condition(field, "r", value).isPresent() ? Optional.empty() : Optional.of(FilterFault.NO_VALUE);
        } catch (InvalidValueException unreadable) {
            return Optional.of(FilterFault.UNREADABLE_VALUE);
        }
    }

    /** No cell holds a NUL, and Postgres takes none in a parameter. */
    private static String cleaned(String value) {
        return value.replace("\0", "").strip();
    }
}
