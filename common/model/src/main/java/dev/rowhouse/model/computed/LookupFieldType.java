package dev.rowhouse.model.computed;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.formula.syntax.Expression;
import dev.rowhouse.model.formula.syntax.FormulaException;
import jakarta.inject.Singleton;

/** The list of one field's cells in the linked rows. */
@Singleton
public final class LookupFieldType extends ThroughLinkType {
    public LookupFieldType() {
        super("lookup", FieldPointer.THROUGH, FieldPointer.TARGET);
    }

    @Override
    Expression expression(Options options) {
        return reference(options, Expression.Reference.Use.VALUES);
    }

    @Override
    ErrorCode codeFor(FormulaException.Reason missing) {
        return missing == FormulaException.Reason.NO_SUCH_LINK
                ? ErrorCode.ERROR_INVALID_LOOKUP_THROUGH_FIELD
                : ErrorCode.ERROR_INVALID_LOOKUP_TARGET_FIELD;
    }
}
