package dev.rowhouse.systemtests.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.View;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.copies.Stall;
import dev.rowhouse.systemtests.roles.Access;
import java.io.IOException;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WorkspaceExportTest extends SystemTest {
    private Workspace workspace;
    private Workspace elsewhere;

    @BeforeEach
    void setUp() {
        User ada = signUp("Ada");
        workspace = ada.createWorkspace("Work");
        elsewhere = ada.createWorkspace("Elsewhere");
    }

    @Test
    void anExportImportsWholeWithoutTheTrash() throws IOException {
        Database shop = Exports.importShop(workspace);
        Table parts = Copies.table(shop, "Parts");
        parts.deleteRow(parts.createRow("Name", "Binned", "Maker", List.of(2)));
        parts.addField("Binned", "text").delete();
        shop.createTable("Binned").delete();
        workspace.createDatabase("Binned").delete();

        JsonNode job = Exports.startExport(workspace).finished();
        byte[] zip = Uploads.contentOf(job);

        assertThat(job.get("exported_file_name").asText()).matches("Work .*\\.zip");
        assertThat(Exports.unzip(zip).toString()).doesNotContain("Binned");
        Shop.assertWhole(Exports.importWhole(elsewhere, zip));
    }

    @Test
    void whatOnlyRowhouseHasMovesTooAndRowsCanBeLeftBehind() throws IOException {
        workspace.createDatabase("Other");
        Table hosts = workspace.createDatabase("Net").createTable("Hosts", "a", "b");
        Field address = hosts.addField("Address", "ip_address", "external_key", "ip");
        hosts.updateRow(1, "Address", "10.0.0.1");
        hosts.field("Name").change("required", true);
        Api api = workspace.user().api();
        api.patch(
                        hosts.path(),
                        Json.object(
                                "default_order",
                                List.of(Map.of("field", hosts.field("Name").id(), "order", "DESC"))))
                .ok();
        api.post(
                        hosts.path() + "constraints/",
                        Json.object(
                                "type",
                                "unique",
                                "field_ids",
                                List.of(hosts.field("Name").id(), address.id())))
                .ok();

        Table copy =
                Copies.table(move("application_ids", List.of(hosts.database().id())), "Hosts");

        assertThat(Copies.databaseNames(elsewhere)).containsExactly("Net");
        assertThat(copy.column("Address")).containsExactly(null, "10.0.0.1");
        assertThat(copy.field("Address").definition().get("external_key").asText())
                .isEqualTo("ip");
        copy.rowsApi()
                .post("", Json.object("Name", "a", "Address", "10.0.0.1"))
                .fails(400, "ERROR_FIELD_DATA_CONSTRAINT");
        copy.rowsApi().post("", Json.object()).isRefused();
        assertThat(Copies.table(
                                move("application_ids", List.of(hosts.database().id()), "only_structure", true),
                                "Hosts")
                        .count())
                .isZero();
        api.post(
                        elsewhere.path() + "export/async/",
                        Json.object("application_ids", List.of(hosts.database().id())))
                .fails(404, "ERROR_APPLICATION_DOES_NOT_EXIST");
    }

    @Test
    void aFilterOnLookedUpPeopleNamesThemByAddress() throws IOException {
        User ada = workspace.user();
        Database work = workspace.createDatabase("Work");
        Table teams = work.createTable("Teams", "Ours");
        teams.addField("People", "multiple_collaborators");
        teams.updateRow(1, "People", List.of(Map.of("id", Access.idOf(ada))));
        Table tasks = work.createTable("Tasks", "Theirs", "Mine");
        tasks.addField("Team", "link_row", "link_row_table_id", teams.id());
        tasks.updateRow(2, "Team", List.of(1));
        Field who = tasks.addField("Who", "lookup", "through_field_name", "Team", "target_field_name", "People");
        View.firstOf(tasks).filter(who, "has_value_equal", String.valueOf(Access.idOf(ada)));

        byte[] zip = Uploads.contentOf(Exports.startExport(workspace).finished());

        assertThat(Exports.unzip(zip).get("database_1.json")).contains("\"value\":\"" + ada.email() + "\"");
        assertThat(Exports.rowsOf(Copies.table(Exports.importWhole(elsewhere, zip), "Tasks"), "Grid"))
                .containsExactly(2L);

        Map<String, String> withAnId = new LinkedHashMap<>(Exports.unzip(zip));
        withAnId.replaceAll((name, json) -> json.replace("\"value\":\"" + ada.email(), "\"value\":\"7"));
        assertThat(Exports.warnings(
                        Exports.startImport(elsewhere, Exports.zip(withAnId)).finished()))
                .anyMatch(warning -> warning.endsWith("Choose the person again."));
    }

    @Test
    void allItsDatabasesAreOfOneMoment() throws IOException, SQLException {
        Table first = workspace.createDatabase("A").createTable("First", "before");
        Table last = workspace.createDatabase("B").createTable("Last", "before");
        Copies.Job job;
        try (Stall stall = new Stall(rowhouse, first.sqlName())) {
            job = Exports.startExport(workspace);
            stall.awaitReached();
            last.updateRow(1, "Name", "too late");
            last.createRow("Name", "too late");
        }

        assertThat(Exports.unzip(Uploads.contentOf(job.finished())).get("database_2.json"))
                .contains("before")
                .doesNotContain("too late");
    }

    @Test
    void itHasNothingThatTheCallerMayNotRead() throws IOException {
        Database shop = Exports.importShop(workspace);
        Table parts = Copies.table(shop, "Parts");
        Table pay = shop.createTable("Salaries", "secret");
        parts.addField("Pay", "link_row", "link_row_table_id", pay.id());
        User bo = Invitation.newMember(workspace, "Bo");
        parts.as(bo).createRow("Name", "Of Bo", "Maker", List.of(2), "Needs", List.of(7));
        Access access = new Access(workspace);
        access.rowRule(parts, parts.field("Author")).ok();
        access.assign(bo, Access.at(parts), "EDITOR");
        access.assign(bo, Access.at(pay), "NO_ACCESS");
        access.assign(bo, Access.at(parts.field("Price")), "NO_ACCESS");
        access.assign(bo, Access.at(workspace.createDatabase("Board minutes")), "NO_ACCESS");

        JsonNode job = Exports.startExport(new Workspace(bo, workspace.id())).finished();
        byte[] zip = Uploads.contentOf(job);

        assertThat(Exports.unzip(zip) + " " + job.get("report"))
                .doesNotContain(
                        "Salaries",
                        "secret",
                        "Price",
                        "Board minutes",
                        "Spanner",
                        "Bolt",
                        "pbkdf2",
                        "Data sheet",
                        workspace.user().email());
        assertThat(String.join("\n", Exports.warnings(job)))
                .contains("\"Pay\"", "\"Dearest\"", "\"Pin\"", "\"Buyers\"");
        Workspace own = bo.createWorkspace("Mine");
        JsonNode imported = Exports.startImport(own, zip).finished();
        assertThat(Copies.table(Exports.firstDatabase(own, imported), "Makers").shown("Parts"))
                .containsExactly("[Of Bo]", "[]");
        assertThat(Exports.warnings(imported)).noneMatch(warning -> warning.contains("links to rows"));
    }

    private Database move(Object... options) throws IOException {
        return Exports.importWhole(
                elsewhere,
                Uploads.contentOf(Exports.startExport(workspace, options).finished()));
    }
}
