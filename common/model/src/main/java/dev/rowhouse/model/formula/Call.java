package dev.rowhouse.model.formula;

import dev.rowhouse.model.formula.syntax.Expression;
import dev.rowhouse.model.formula.syntax.FormulaException;
import dev.rowhouse.model.sql.Sql;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One use of a function, with arguments that fit. The function makes its result from this. */
public final class Call {
    private final Expression.Application written;
    private final List<Term> arguments;
    private final Needs needs;

    public Call(Expression.Application written, List<Term> arguments) {
        this.written = written;
        this.arguments = arguments;
        this.needs = Needs.ofAll(arguments.stream().map(Term::needs).toList());
    }

    public List<Term> arguments() {
        return arguments;
    }

    public Term argument(int place) {
        return arguments.get(place);
    }

    public Sql sql(int place) {
        return argument(place).sql();
    }

    public Sql interval(int place) {
        return argument(place).asInterval();
    }

    public ValueType type(int place) {
        return argument(place).type();
    }

    /** The argument as it was written, for a function whose type depends on a literal. */
    public Expression written(int place) {
        return written.arguments().get(place);
    }

    /** The template with the arguments in its marks, in their order. */
    public Sql fill(String template) {
        return Sql.of(template, arguments.stream().map(Term::sql).toArray());
    }

    /** The result. Its SQL holds each argument once at most, or nested calls would double in size at every level. */
    public Term gives(ValueType type, Sql sql) {
        return new Term(type, sql, true, Optional.empty(), needs);
    }

    /** The result for a whole list: a subquery over its items. */
    public Term overItems(ValueType type, Function<Items, Sql> subquery) {
        Items items = new Items(needs);
        return gives(type, subquery.apply(items)).needing(items.outerNeeds());
    }

    public FormulaException refuse(int place, String sentence) {
        return new FormulaException(written(place).span(), sentence);
    }
}
