package dev.rowhouse.model.field;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommaListTest {
    @Test
    void splitsAtCommasOutsideQuotes() {
        assertThat(CommaList.split("a, \"b, c\" ,,\"say \"\"hi\"\"\",5\" nail"))
                .containsExactly("a", "b, c", "say \"hi\"", "5\" nail");
    }

    @Test
    void aBlankTextHasNoItems() {
        assertThat(CommaList.split(" ")).isEmpty();
    }
}
