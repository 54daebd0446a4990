package dev.rowhouse.systemtests.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.copies.Stall;
import dev.rowhouse.systemtests.harness.Installation;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Alone
class WorkspaceImportTest extends SystemTest {
    private static final String PARTS = "/export/0/tables/1";

    private Workspace workspace;
    private ObjectNode shop;

    @BeforeEach
    void setUp() throws IOException {
        workspace = signUp("Ada").createWorkspace("Work");
        shop = Exports.shop(workspace);
    }

    @Test
    void aBaserowExportArrivesWhole() throws IOException {
        Shop.assertWhole(Exports.importShop(workspace));
    }

    @Test
    void aTemplateCanBePackedInAFolderWithItsAttachments() throws IOException {
        byte[] zip = Exports.zip(
                Map.of("shop/shop.json", "\uFEFF" + shop.toPrettyString(), "shop/sheet.txt", Exports.SHEET));

        assertThat(Copies.table(Exports.importWhole(workspace, zip), "Parts")
                        .row(7)
                        .get("Papers"))
                .hasSize(1);
    }

    @Test
    void whateverIsLeftOutIsNamedAndTheRestArrives() throws IOException {
        add("/export", "{'id': 2, 'type': 'builder', 'name': 'Portal'}");
        add(PARTS + "/fields", "{'id': 300, 'type': 'hologram', 'name': 'Ghost'}");
        add(PARTS + "/fields", "{'id': 301, 'type': 'ai', 'name': 'Summary'}");
        add(PARTS + "/fields", "{'id': 302, 'type': 'link_row', 'name': 'Nowhere', 'link_row_table_id': 99}");
        add(PARTS + "/fields", "{'id': 303, 'type': 'formula', 'name': 'Loop', 'formula': 'field(\\'Loop\\')'}");
        add(PARTS + "/fields", "{'id': 304, 'type': 'text', 'name': 'Price', 'required': true}");
        add(PARTS + "/views", "{'id': 50, 'type': 'timeline', 'name': 'Plan'}");
        add(
                PARTS + "/views",
                "{'id': 51, 'type': 'grid', 'name': 'Open', 'public': true, 'sortings': [{'field_id': 300}]}");
        add(
                PARTS + "/rows",
                "{'id': 20, 'field_201': 'lots', 'field_202': 5, 'field_205': [2, 5], 'field_207': [21],"
                        + " 'field_211': ['gone@example.com'], 'field_301': 'A fine part'}");

        JsonNode job = Exports.startImport(workspace, shop).finished();

        assertThat(String.join("\n", Exports.warnings(job)))
                .contains(
                        "\"Portal\"",
                        "\"Ghost\"",
                        "\"Summary\"",
                        "\"Nowhere\"",
                        "\"Loop\"",
                        "\"Plan\"",
                        "\"lots\"",
                        "\"Data sheet.txt\"")
                .contains(
                        "\"Price 2\" is no longer required",
                        "no longer shared: \"Open\"",
                        "A sort of the view \"Open\"")
                .contains(
                        "the option 5",
                        "\"Maker\" now takes several",
                        "\"Needs\", links to rows",
                        "gone@example.com",
                        "logo_image");
        Table parts = Copies.table(Exports.firstDatabase(workspace, job), "Parts");
        assertThat(parts.cell(20, "Summary")).isEqualTo("A fine part");
        assertThat(parts.row(20).get("Maker")).hasSize(2);
        assertThat(Exports.view(parts, "Open").get("public").asBoolean()).isFalse();
        assertThat(parts.createRow("Name", "Takes the id that a link named")).isEqualTo(21);
        assertThat(parts.row(20).get("Needs")).isEmpty();
    }

    @Test
    void allItsDatabasesAreOneStepOfUndo() throws IOException {
        workspace.createDatabase("Shop");
        add("/export", "{'type': 'database', 'name': 'Empty'}");
        Exports.startImport(workspace, shop).finished();

        workspace.user().undo(Json.object("workspace", workspace.id()));
        assertThat(Copies.databaseNames(workspace)).containsExactly("Shop");

        workspace.user().redo(Json.object("workspace", workspace.id()));
        assertThat(Copies.databaseNames(workspace)).containsExactly("Shop", "Shop 2", "Empty");
    }

    @Test
    void linksReachAcrossBatchesOfTablesAndChunksOfRows() throws IOException {
        ArrayNode tables = shop.withArray("/export/0/tables");
        for (int id = 1_000; id < 1_050; id++) {
            tables.insert(1, Exports.json("{'id': %d, 'name': 'Filler', 'order': 5}".formatted(id)));
        }
        for (int id = 100; id < 6_100; id++) {
            shop.withArray("/export/0/tables/51/rows")
                    .addObject()
                    .put("id", id)
                    .putArray("field_205")
                    .add(5);
        }

        Database database = Exports.firstDatabase(
                workspace, Exports.startImport(workspace, shop).finished());

        assertThat(Copies.table(database, "Parts").count()).isEqualTo(6_003);
        assertThat(Copies.table(database, "Makers").shown("Count")).containsExactly("2", "6001");
        JsonNode exported = Exports.json(
                Exports.unzip(Uploads.contentOf(Exports.startExport(workspace).finished()))
                        .get("database_1.json")
                        .replace("'", ""));
        assertThat(Json.ids(exported.at("/tables/0/rows"))).hasSize(6_003).doesNotHaveDuplicates();
    }

    @Test
    void aCancelledImportIsNeverSeenAndLeavesNothing() throws IOException, SQLException {
        try (Stall stall = stallAtTheLastTable()) {
            Copies.Job job = Exports.startImport(workspace, shop);
            stall.awaitReached();
            assertThat(Copies.databaseNames(workspace)).isEmpty();
            job.user().api().post(job.path() + "cancel/", null).ok();
        }

        awaitDatabases();
    }

    @Test
    void anImportWhoseServiceIsKilledStartsAfresh() throws IOException, SQLException {
        Copies.Job job;
        try (Stall stall = stallAtTheLastTable()) {
            job = Exports.startImport(workspace, Exports.baserowZip(shop));
            stall.awaitReached();
            rowhouse.faults().keepDown("schema-service");
        }
        // The dead run's lease would hold the job for some seconds more.
        rowhouse.sql().execute("update platform.job set due_on = now() where id = ?", job.id());
        rowhouse.faults().heal();

        assertThat(Copies.table(Exports.firstDatabase(workspace, job.finished()), "Parts")
                        .count())
                .isEqualTo(3);
        awaitDatabases("Shop");
    }

    /** A table's constraints are stored after the rows of the tables before it. */
    private Stall stallAtTheLastTable() throws IOException, SQLException {
        add(PARTS + "/constraints", "{'field_ids': [200, 201]}");
        return new Stall(rowhouse, "catalog.table_constraint");
    }

    /** Hidden ones count too. */
    private void awaitDatabases(String... names) {
        await().atMost(Installation.PATIENCE)
                .untilAsserted(() -> assertThat(rowhouse.sql()
                                .column("select name from catalog.application where workspace_id = ?", workspace.id()))
                        .containsExactly(names));
    }

    private void add(String list, String item) throws IOException {
        shop.withArray(list).add(Exports.json(item));
    }
}
