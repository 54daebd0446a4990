package dev.rowhouse.model.formula.function;

import static dev.rowhouse.model.formula.function.FormulaFunction.function;
import static dev.rowhouse.model.formula.function.Operand.TEXT;

import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.formula.Call;
import dev.rowhouse.model.formula.ReferenceTerms;
import dev.rowhouse.model.formula.Term;
import java.util.List;

/** Reading the row. */
final class FieldFunctions {

    static final List<FormulaFunction> ALL = List.of(
            function(
                            "field",
                            "The cell of a field in this row. A link gives the list of its rows' primary values.",
                            "field('Price') * 2")
                    .takes(TEXT)
                    .gives("any", FieldFunctions::readByParser),
            function(
                            "lookup",
                            "The list of a field's cells in the rows that a link leads to.",
                            "lookup('Items', 'Price')")
                    .takes(TEXT, TEXT)
                    .gives("list of any", FieldFunctions::readByParser),
            function("row_id", "The id of this row.", "concat('INV-', row_id())")
                    .takes()
                    .gives(ValueKind.NUMBER, call -> ReferenceTerms.rowId()));

    private FieldFunctions() {}

    /** The parser makes a reference of these, so they are here for their help alone. */
    private static Term readByParser(Call call) {
        throw call.refuse(0, "A field is named by a text in quotes.");
    }
}
