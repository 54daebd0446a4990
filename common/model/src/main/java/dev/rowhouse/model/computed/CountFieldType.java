package dev.rowhouse.model.computed;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.formula.syntax.Expression;
import dev.rowhouse.model.formula.syntax.FormulaException;
import dev.rowhouse.model.formula.syntax.Span;
import jakarta.inject.Singleton;
import java.util.List;

/** The number of linked rows. */
@Singleton
public final class CountFieldType extends ThroughLinkType {
    public CountFieldType() {
        super("count", FieldPointer.THROUGH);
    }

    @Override
    Expression expression(Options options) {
        return Expression.Application.of(
                "count", List.of(reference(options, Expression.Reference.Use.COUNT_OF_LINKS)), Span.NONE);
    }

    @Override
    ErrorCode codeFor(FormulaException.Reason missing) {
        return ErrorCode.ERROR_INVALID_COUNT_THROUGH_FIELD;
    }
}
