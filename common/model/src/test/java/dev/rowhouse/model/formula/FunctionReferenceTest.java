package dev.rowhouse.model.formula;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.formula.function.FormulaFunction;
import dev.rowhouse.model.formula.function.Functions;
import dev.rowhouse.model.formula.syntax.Operator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The reference in docs/ is written from the registry. Run this with {@code -Drowhouse.write-docs} to renew it. */
class FunctionReferenceTest {
    private static final Path PAGE = Path.of("../../docs/reference/formula-functions.md");
    private static final String INTRODUCTION = """
            # Formula functions

            Every function of the [formula language](formulas.md). This page is generated from the registry, which
            `GET /api/database/formula/functions/` also lists. Where a function takes a single value, a list will do too,
            and the result is then a list.
            """;

    @Test
    void theReferenceSaysWhatTheRegistryDoes() throws IOException {
        String page = INTRODUCTION
                + Functions.CATEGORIES.stream()
                        .map(FunctionReferenceTest::section)
                        .collect(joining());
        if (System.getProperty("rowhouse.write-docs") != null) {
            Files.writeString(PAGE, page);
        }
        assertThat(Files.readString(PAGE))
                .as("Renew it with -Drowhouse.write-docs")
                .isEqualTo(page);
    }

    private static String section(Functions.Category category) {
        return "\n## " + category.name() + "\n\n| Function | Gives | Example |\n| --- | --- | --- |\n"
                + category.functions().stream().map(FunctionReferenceTest::line).collect(joining());
    }

    private static String line(FormulaFunction function) {
        String usages =
                function.usages().stream().map(usage -> "`" + usage + "`").collect(joining("<br>"));
        String operator = Operator.forFunction(function.name())
                .map(one -> " The operator is `" + one.symbol() + "`.")
                .orElse("");
        return Stream.of(usages, function.help().replace("\\", "\\\\") + operator, "`" + function.example() + "`")
                .map(cell -> cell.replace("|", "\\|"))
                .collect(joining(" | ", "| ", " |\n"));
    }
}
