package dev.rowhouse.model.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.fixture.ModelQuery;
import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.table.FieldOrder;
import org.junit.jupiter.api.Test;

class OrderingTest {
    @Test
    void textIsOrderedByOneCollationWhateverTheServersLocale() {
        ModelTable table = new ModelTable("fox", "Émile", "Alba", "Al Zed");
        ModelQuery byName = table.query().orderBy("Name", FieldOrder.Direction.ASC);
        assertThat(byName.ids()).containsExactly(4L, 3L, 2L, 1L);

        table.updateRow(1, "Name", "eagle");
        assertThat(byName.ids()).containsExactly(4L, 3L, 1L, 2L);
    }
}
