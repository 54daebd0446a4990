package dev.rowhouse.systemtests.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.tenants.NewTenant;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release stored opens whole. */
class DataPromiseTest extends SystemTest {
    @ParameterizedTest
    @MethodSource("dev.rowhouse.systemtests.release.Release#all")
    void itsBackupHasItsCellsTrashAndHistory(Release release) throws IOException {
        NewTenant tenant = NewTenant.addTo(rowhouse);
        rowhouse.launcher()
                .run("admin", "restore", release.backup(), "--tenant", tenant.id())
                .orThrow();
        Showcase showcase = Showcase.in(tenant.api(anonymous));
        Table table = showcase.table();

        assertHoldsAll("", release.read(Release.CONTENTS), showcase.contents());
        assertThat(tenant.check(rowhouse).orThrow()).contains("Nothing is wrong.");

        table.undo().did("delete_row");
        table.undo().did("delete_field");
        assertThat(table.cell(3, "Gone")).isEqualTo("kept");
        table.undo().did("create_field");
        table.undo().did("update_field");
        assertThat(table.cell(1, "Code")).isEqualTo("007");
        table.user().restore("table", 3).noContent();
        assertThat(new Table(table.database(), 3).names()).containsExactly("row");
        assertThat(table.row(table.createRow()).required("autonumber").asInt()).isEqualTo(4);
    }

    @Test
    @EnabledIfSystemProperty(
            named = "release",
            matches = ".+",
            disabledReason = "It stores a new release: -Drelease=VERSION")
    void storeThisRelease() throws IOException {
        Release release = Release.named(System.getProperty("release"));
        assertThat(release.folder()).as("a stored release never changes").doesNotExist();
        NewTenant tenant = NewTenant.addTo(rowhouse);
        Showcase showcase = Showcase.create(tenant.api(anonymous));
        showcase.contents(); // Reading them lets the trash and the history catch up.
        // Dated ahead, or retention would remove them as soon as the backup is restored.
        tenant.sql(rowhouse).execute("""
                with actions as (update actions.action set touched_on = touched_on + interval '100 years'),
                history as (update actions.row_event set occurred_on = occurred_on + interval '100 years')
                update trash.entry set trashed_on = trashed_on + interval '100 years'""");

        release.write(Release.CONTENTS, showcase.contents());
        release.write(Release.OPEN_API, anonymous.get("schema.json").ok());
        rowhouse.launcher()
                .run("admin", "backup", release.backup(), "--tenant", tenant.id())
                .orThrow();
    }

    /** A later release may show more members. */
    private static void assertHoldsAll(String place, JsonNode stored, JsonNode shown) {
        if (stored.isObject()) {
            stored.forEachEntry((key, value) -> assertHoldsAll(place + "/" + key, value, shown.path(key)));
        } else if (stored.isArray()) {
            assertThat(shown).as(place).hasSameSizeAs(stored);
            for (int index = 0; index < stored.size(); index++) {
                assertHoldsAll(place + "/" + index, stored.get(index), shown.get(index));
            }
        } else {
            assertThat(shown).as(place).isEqualTo(stored);
        }
    }
}
