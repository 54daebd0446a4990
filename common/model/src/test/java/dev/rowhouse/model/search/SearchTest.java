package dev.rowhouse.model.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.fixture.ModelTable;
import org.junit.jupiter.api.Test;

class SearchTest {
    @Test
    void itIgnoresCaseInAnyScriptAndSeesAWriteAtOnce() {
        ModelTable table = new ModelTable("Émile Zola", "ΟΔΟΣΤΡΩΜΑ");
        assertThat(table.query().search("éMILE", Search.Mode.CONTAINS).ids()).containsExactly(1L);
        assertThat(table.query().search("οδος", Search.Mode.CONTAINS).ids()).containsExactly(2L);

        table.updateRow(2, "Name", "chez émile");
        assertThat(table.query().search("chez, ÉM", Search.Mode.WORDS).ids()).containsExactly(2L);
    }

    @Test
    void aWholeNumberAlsoFindsTheRowWithThatId() {
        assertThat(new ModelTable("room 2", "hall", "attic")
                        .query()
                        .search("2", Search.Mode.CONTAINS)
                        .ids())
                .containsExactly(1L, 2L);
    }
}
