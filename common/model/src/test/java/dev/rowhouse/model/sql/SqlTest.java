package dev.rowhouse.model.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SqlTest {
    @Test
    void nestedFragmentsKeepTheirParametersInOrder() {
        Sql inner = Sql.list(Stream.of(Sql.of("a = ?", "?"), Sql.of("b = ?", 2)));

        Sql whole = Sql.of("update t set ? where id = ?", inner, 3L);

        assertThat(whole.text()).isEqualTo("update t set a = $1, b = $2 where id = $3");
        assertThat(whole.parameters()).containsExactly("?", 2, 3L);
    }

    @Test
    void aTemplateAndItsArgumentsMustAgree() {
        assertThatThrownBy(() -> Sql.of("? ?", 1)).hasMessageContaining("Too few");
        assertThatThrownBy(() -> Sql.of("?", 1, 2)).hasMessageContaining("Too many");
    }

    @Test
    void aScriptOfEmptyStatementsIsEmpty() {
        assertThat(Sql.script(Sql.EMPTY, Sql.script(Sql.EMPTY, Sql.EMPTY))).isEqualTo(Sql.EMPTY);
        assertThat(Sql.script(Sql.of("a"), Sql.EMPTY, Sql.of("b")).text()).isEqualTo("a; b");
    }

    @Test
    void aLiteralHasNothingThatCouldEndIt() {
        assertThat(Sql.literal("a'\\ 🙂").text()).isEqualTo("E'a\\U00000027\\U0000005c \\U0001f642'");
    }
}
