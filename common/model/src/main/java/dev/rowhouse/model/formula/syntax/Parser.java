package dev.rowhouse.model.formula.syntax;

import dev.rowhouse.model.formula.FormulaLimits;
import dev.rowhouse.model.formula.syntax.Expression.Application;
import dev.rowhouse.model.formula.syntax.Expression.Name;
import dev.rowhouse.model.formula.syntax.Expression.NumberLiteral;
import dev.rowhouse.model.formula.syntax.Expression.Reference;
import dev.rowhouse.model.formula.syntax.Expression.TextLiteral;
import dev.rowhouse.model.id.FieldId;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads a formula by precedence climbing. It knows no functions but {@code field} and {@code lookup}. */
public final class Parser {
    private final Lexer lexer;
    private final Iterator<Optional<FieldId>> ids;
    private Lexeme token;
    private int nesting;

    private Parser(String source, List<Optional<FieldId>> ids) {
        this.lexer = new Lexer(source);
        this.ids = ids.iterator();
        this.token = lexer.next();
    }

    /**
     * @param ids of the fields that the text names, in its order, as far as they are known
     * @throws FormulaException if this is no formula
     */
    public static Expression parse(String source, List<Optional<FieldId>> ids) {
        Parser parser = new Parser(source, ids);
        Expression whole = parser.expression(0);
        if (parser.token.type() != Lexeme.Type.END) {
            throw parser.expected("an operator, or the end of the formula");
        }
        return whole;
    }

    public static FormulaException tooDeep(Span span) {
        return new FormulaException(
                span,
                "Calls and operators nest " + FormulaLimits.DEPTH
                        + " deep at most. Move a part to a field of its own.");
    }

    private Expression expression(int leastRank) {
        Expression left = operand();
        for (Optional<Operator> next = Operator.at(token, leastRank);
                next.isPresent();
                next = Operator.at(token, leastRank)) {
            advance();
            Expression right = expression(next.get().rank() + 1);
            left = apply(
                    next.get().function(), List.of(left, right), left.span().through(right.span()));
        }
        return left;
    }

    private Expression operand() {
        if (++nesting > FormulaLimits.DEPTH) {
            throw tooDeep(token.span());
        }
        Expression operand = switch (token.type()) {
            case TEXT -> new TextLiteral(token.text(), advance().span());
            case NUMBER -> number(advance());
            case WORD -> word(advance());
            case SYMBOL, END -> token.is("-") ? negation(advance()) : bracketed();
        };
        nesting--;
        return operand;
    }

    private Expression bracketed() {
        require("(", "a value");
        Expression inner = expression(0);
        require(")", "an operator or )");
        return inner;
    }

    private Expression negation(Lexeme minus) {
        Expression operand = operand();
        Span span = minus.span().through(operand.span());
        return operand instanceof NumberLiteral number
                ? new NumberLiteral(number.value().negate(), span)
                : apply(
                        Operator.MULTIPLY.function(),
                        List.of(operand, new NumberLiteral(BigDecimal.ONE.negate(), minus.span())),
                        span);
    }

    private static Expression number(Lexeme digits) {
        BigDecimal value = new BigDecimal(digits.text());
        if (value.precision() - value.scale() > FormulaLimits.WHOLE_DIGITS
                || value.scale() > FormulaLimits.WHOLE_DIGITS) {
            throw new FormulaException(
                    digits.span(),
                    "A number has at most " + FormulaLimits.WHOLE_DIGITS + " digits on each side of its point.");
        }
        return new NumberLiteral(value, digits.span());
    }

    private Expression word(Lexeme word) {
        String name = word.text().toLowerCase(Locale.ROOT);
        if (name.equals("true") || name.equals("false")) {
            return new Expression.BooleanLiteral(name.equals("true"), word.span());
        }
        if (!token.is("(")) {
            throw new FormulaException(
                    word.span(),
                    "A word alone means nothing. For a field, write field('" + word.text()
                            + "'); for text, put it in quotes.");
        }
        advance();
        List<Expression> arguments = token.is(")") ? List.of() : arguments();
        Span span =
                word.span().through(require(")", "an operator, a comma or )").span());
        return switch (name) {
            case "field" -> reference(arguments, 1, span, "field() takes the name of a field, in quotes.");
            case "lookup" ->
                reference(
                        arguments,
                        2,
                        span,
                        "lookup() takes the names of a link and of a field in the linked table, each in quotes.");
            default -> apply(name, arguments, span);
        };
    }

    private List<Expression> arguments() {
        List<Expression> arguments = new ArrayList<>(List.of(expression(0)));
        while (token.is(",")) {
            advance();
            arguments.add(expression(0));
        }
        return arguments;
    }

    private Expression reference(List<Expression> arguments, int count, Span span, String usage) {
        if (arguments.size() != count || !arguments.stream().allMatch(TextLiteral.class::isInstance)) {
            throw new FormulaException(span, usage);
        }
        List<Name> names = new ArrayList<>();
        for (Expression argument : arguments) {
            names.add(new Name(
                    ((TextLiteral) argument).value(), ids.hasNext() ? ids.next() : Optional.empty(), argument.span()));
        }
        return new Reference(names.get(0), names.stream().skip(1).findFirst(), Reference.Use.VALUES, span);
    }

    private static Expression apply(String function, List<Expression> arguments, Span span) {
        if (function.equals("count") && arguments.size() == 1 && arguments.get(0) instanceof Reference counted) {
            return Application.of(
                    function,
                    List.of(new Reference(counted.field(), counted.target(), Reference.Use.COUNT, counted.span())),
                    span);
        }
        Application call = Application.of(function, arguments, span);
        if (call.depth() > FormulaLimits.DEPTH) {
            throw tooDeep(span);
        }
        return call;
    }

    private Lexeme require(String symbol, String wanted) {
        if (!token.is(symbol)) {
            throw expected(wanted);
        }
        return advance();
    }

    private FormulaException expected(String wanted) {
        return new FormulaException(
                token.span(),
                (token.type() == Lexeme.Type.END ? "The formula ends where it needs " : "Here the formula needs ")
                        + wanted + ".");
    }

    private Lexeme advance() {
        Lexeme passed = token;
        token = lexer.next();
        return passed;
    }
}
