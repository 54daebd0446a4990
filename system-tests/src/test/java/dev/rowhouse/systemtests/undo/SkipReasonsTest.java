package dev.rowhouse.systemtests.undo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Step;
import dev.rowhouse.systemtests.client.Table;
import org.junit.jupiter.api.Test;

/** The reason for a skipped step is shown to a person, so it has no id, key or operation. */
class SkipReasonsTest extends SystemTest {
    @Test
    void aChangeSince() {
        Table table = newTable("bolt");
        table.updateRow(1, "Name", "nut");
        table.inNewTab().updateRow(1, "Name", "rivet");
        assertThat(reasonOf(table.undo()))
                .isEqualTo("The cell in \"Name\" has been edited since, and that edit is kept.");

        Field qty = table.addField("Qty", "number");
        qty.change("number_decimal_places", 1);
        table.inNewTab().field("Qty").change("number_decimal_places", 2);
        assertThat(reasonOf(table.undo())).isEqualTo("The same setting of the field \"Qty\" has been changed since.");
    }

    @Test
    void somethingDeletedOrRestored() {
        Table table = newTable("bolt", "nut");
        table.updateRow(1, "Name", "rivet");
        table.deleteRow(2);
        table.inNewTab().deleteRow(1);
        table.restore("row", 2).noContent();

        assertThat(reasonOf(table.undo())).startsWith("It is no longer in the trash");
        assertThat(reasonOf(table.undo())).startsWith("A row that it needs has been deleted");
    }

    @Test
    void aLostRight() {
        Table table = newTable("bolt");
        Teammate bo = Teammate.join(table.workspace());
        table.as(bo.user()).updateRow(1, "Name", "nut");
        bo.withRole("VIEWER", "table", table.id());

        assertThat(reasonOf(table.as(bo.user()).undo())).isEqualTo("You no longer have the right to do this.");
    }

    private static String reasonOf(Step step) {
        step.wasSkipped();
        return step.body().required("detail").asText();
    }
}
