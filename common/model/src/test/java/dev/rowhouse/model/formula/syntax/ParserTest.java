package dev.rowhouse.model.formula.syntax;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "->", quoteCharacter = '`', textBlock = """
            1 + 2 * 3                  -> add(1, multiply(2, 3))
            1 - 2 - 3                  -> minus(minus(1, 2), 3)
            (1 + 2) / -.5              -> divide(add(1, 2), -0.5)
            1 < 2 = TRUE || false && 3 -> or(equal(less_than(1, 2), true), and(false, 3))
            -Row_Id()                  -> multiply(row_id(), -1)
            1 /* one */ + 2 // two     -> add(1, 2)
            "it's" != 'a\\d\\'b'    -> not_equal(it's, a\\d'b)
            lookup('Items', "Price")   -> [Items, Price]
            """)
    void operatorsBindByRankAndFromTheLeft(String formula, String calls) {
        assertThat(asCalls(Parser.parse(formula, List.of()))).isEqualTo(calls);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", quoteCharacter = '`', textBlock = """
            1 + 'open       -> 'open           -> never closed with '
            1 /* open       -> /* open         -> comment is never closed
            1 2             -> 2               -> an operator, or the end
            year(1) # 2     -> #               -> has no meaning
            1 + 🙂          -> 🙂              -> has no meaning
            1 +             -> ``              -> ends where it needs a value
            (1              -> ``              -> an operator or )
            abs(1 2)        -> 2               -> a comma or )
            abs(1,)         -> )               -> needs a value
            Price * 2       -> Price           -> write field('Price')
            field(1)        -> field(1)        -> in quotes
            lookup('Items') -> lookup('Items') -> each in quotes
            1 + 1e50        -> 1e50            -> at most 50 digits
            """)
    void anErrorSaysWhatIsWrongAndWhere(String formula, String wrong, String sentence) {
        FormulaException error = catchThrowableOfType(FormulaException.class, () -> Parser.parse(formula, List.of()));

        assertThat(error).hasMessageContaining(sentence);
        assertThat(formula.substring(error.span().start(), error.span().end())).isEqualTo(wrong);
    }

    private static String asCalls(Expression expression) {
        if (expression instanceof Expression.Application call) {
            return call.arguments().stream()
                    .map(ParserTest::asCalls)
                    .collect(joining(", ", call.function() + "(", ")"));
        }
        if (expression instanceof Expression.Reference reference) {
            return reference.names().map(Expression.Name::text).toList().toString();
        }
        if (expression instanceof Expression.NumberLiteral number) {
            return number.value().toPlainString();
        }
        return expression instanceof Expression.TextLiteral text
                ? text.value()
                : String.valueOf(((Expression.BooleanLiteral) expression).value());
    }
}
