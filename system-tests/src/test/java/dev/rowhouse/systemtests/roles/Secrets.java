package dev.rowhouse.systemtests.roles;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.roles.Access.at;

import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;

/** Puts marked text wherever a role or a row rule can hide it, in and around the things that who-may.txt names. */
final class Secrets {
    /** In the names and cells of hidden databases, tables and fields. */
    static final String BY_ROLE = "k7q";
    /** In the rows that the rule hides from the editor. */
    static final String BY_RULE = "r8x";

    private final Cast cast;
    private final Props props;
    private final Table table;
    private final Access access;
    private final Access.Subject restricted;

    private Secrets(Cast cast, Props props) {
        this.cast = cast;
        this.props = props;
        table = props.table;
        access = new Access(cast.workspace);
        restricted = access.newTeam("Restricted", cast.user("EDITOR"), cast.user("BUILDER"));
    }

    static void plant(Cast cast, Props props) {
        Secrets secrets = new Secrets(cast, props);
        long row = Long.parseLong(props.fill("{row}"));
        secrets.hideFields(row);
        secrets.hideTables(row);
        secrets.hideRows(row);
    }

    private void hideFields(long row) {
        Field code = table.addField(BY_ROLE + " field", "text");
        Field deleted = table.addField(BY_ROLE + " deleted field", "text");
        hide(at(code));
        hide(at(deleted));
        hide(at(table.addField("Stage", "single_select", "select_options", Json.choices(BY_ROLE + " option"))));
        deleted.delete();
        table.updateRow(row, BY_ROLE + " field", BY_ROLE + " former value");
        table.updateRow(row, BY_ROLE + " field", BY_ROLE + " value");
        Api view = cast.admin.api().at(props.fill("database/views/{view}/"));
        view.post("filters/", object("field", code.id(), "type", "contains", "value", BY_ROLE))
                .ok();
        view.post("group_bys/", object("field", code.id())).ok();
    }

    private void hideTables(long row) {
        Table pay = table.database().createTable(BY_ROLE + " table", BY_ROLE + " row", BY_ROLE + " deleted row");
        Table deleted = table.database().createTable(BY_ROLE + " deleted table");
        Database vault = cast.workspace.createDatabase(BY_ROLE + " database");
        List.of(at(pay), at(deleted), at(vault)).forEach(this::hide);
        pay.field("Name").change("name", BY_ROLE + " primary field");
        table.addField("Pay", "link_row", "link_row_table_id", pay.id());
        table.updateRow(row, "Pay", List.of(1));
        pay.deleteRow(2);
        deleted.delete();
        vault.createTable(BY_ROLE + " inner table").delete();
    }

    private void hideRows(long row) {
        access.rowRule(table, table.addField("Owners", "multiple_collaborators"))
                .ok();
        table.addField("Next", "link_row", "link_row_table_id", table.id());
        long other = table.createRow("Name", BY_RULE + " row");
        table.user()
                .api()
                .patch(table.rowsPath() + other + "/", object(props.fill("field_{field}"), BY_RULE + " value"))
                .ok();
        table.updateRow(row, "Owners", List.of(object("id", Access.idOf(cast.user("EDITOR")))), "Next", List.of(other));
        table.deleteRow(table.createRow("Name", BY_RULE + " deleted row"));
    }

    private void hide(Access.Place place) {
        access.assign(restricted, place, "NO_ACCESS");
    }
}
