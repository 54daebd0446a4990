package dev.rowhouse.systemtests.realtime;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.accounts.Staff;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.tenants.NewTenant;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConnectionTest extends RealtimeTest {
    @Test
    void aSocketWithoutAGoodAccessTokenIsToldAndClosed() {
        User elsewhere = User.signIn(anonymous, ada.email(), User.PASSWORD);
        changePassword();

        for (String token : List.of("", "nonsense", ada.refreshToken(), elsewhere.accessToken())) {
            Socket socket = open(rowhouse.url(), token);
            assertThat(socket.next("authentication").get("success").asBoolean()).isFalse();
            assertThat(socket.closeCode()).isEqualTo(1000);
        }
        Api.of(rowhouse.url()).get("/ws/core/").fails(400, "ERROR_BAD_REQUEST");
    }

    @Test
    void pagesAreAddedAndDiscarded() {
        Socket socket = connect(ada);

        JsonNode added =
                socket.send("page", "row", "table_id", table.id(), "row_id", 1).next("page_add");
        socket.watch(table).send("remove_page", "table", "table_id", table.id());
        JsonNode discarded = socket.next("page_discard");
        table.createRow();

        assertThat(added.get("page").asText()).isEqualTo("row");
        assertThat(added.at("/parameters/row_id").asInt()).isEqualTo(1);
        assertThat(discarded.at("/parameters/table_id").asLong()).isEqualTo(table.id());
        assertSilent(socket, ada);
    }

    @Test
    void anUnknownOrRefusedPageGetsNoAnswer() {
        User stranger = signUp("Eve");

        for (Socket socket : List.of(connect(stranger), connectAnonymously())) {
            socket.send("page", "table", "table_id", table.id())
                    .send("page", "row", "table_id", table.id(), "row_id", 1)
                    .send("page", "table", "table_id", "../1")
                    .send("page", "view", "slug", "a b\r\n")
                    .send("page", "dashboard")
                    .send("remove_page", "table", "table_id", 1)
                    .next("page_discard");
        }
    }

    @Test
    void whatIsNoSmallJsonObjectEndsTheSocket() {
        assertThat(connect(ada).sendText("[1").closeCode()).isEqualTo(1008);
        String longest = "%-4096s".formatted(Json.write(object("page", "table", "table_id", table.id())));
        Socket socket = connect(ada);
        socket.sendText(longest).next("page_add");
        assertThat(socket.sendText(longest + " ").closeCode()).isIn(1008, 1009, 1006);
    }

    @Test
    void aSocketHoldsAHundredPages() {
        List<Long> rows = table.createRows(Collections.nCopies(101, object()));
        Socket socket = connect(ada);

        rows.forEach(row -> socket.send("page", "row", "table_id", table.id(), "row_id", row));

        assertThat(socket.closeCode()).isEqualTo(1008);
        assertThat(socket.unread()).isEqualTo(100);
    }

    @Test
    void changingThePasswordDisconnects() {
        Socket socket = connect(ada);

        changePassword();

        socket.next("force_disconnect");
        assertThat(socket.closeCode()).isEqualTo(1000);
    }

    @Test
    void signingOutDisconnectsThatSignInAndDeactivationAll() {
        User elsewhere = User.signIn(anonymous, ada.email(), User.PASSWORD);
        Socket here = connect(ada);
        Socket there = connect(elsewhere);

        anonymous
                .post("user/token-blacklist/", object("refresh_token", ada.refreshToken()))
                .noContent();
        here.next("force_disconnect");
        assertSilent(there, elsewhere);

        Staff.change(Staff.appoint(rowhouse, signUp("Root")), ada, "is_active", false)
                .ok();
        there.first("force_disconnect");
    }

    @Test
    void aClientThatDoesNotReadIsDisconnectedAndHoldsUpNobody() {
        table.addField("Notes", "long_text");
        Socket slow = connect(ada).watch(table);
        Socket quick = connect(ada).watch(table);
        slow.stopReading();

        int edits = 24;
        for (int edit = 0; edit < edits; edit++) {
            table.updateRow(1, "Notes", edit + "x".repeat(500_000));
            quick.next("rows_updated");
        }
        slow.readOn();

        assertThat(slow.closeCode()).isIn(1013, 1006);
        assertThat(slow.unread()).isLessThan(edits);
    }

    @Test
    void tenantsWhoseIdsCoincideHearNothingOfEachOther() throws Exception {
        String tenant = NewTenant.addTo(rowhouse).id();
        User bo = User.signUp(anonymous.withHeader("X-Tenant", tenant), "Bo");
        Socket socket =
                open(rowhouse.url(), bo.accessToken(), "X-Tenant", tenant).accepted();

        Socket misplaced = open(rowhouse.url(), bo.accessToken());
        bo.createWorkspace("Theirs");

        assertThat(misplaced.next("authentication").get("success").asBoolean()).isFalse();
        assertThat(socket.next("group_created").at("/workspace/name").asText()).isEqualTo("Theirs");
    }

    private void changePassword() {
        ada.api()
                .post(
                        "user/change-password/",
                        object("old_password", User.PASSWORD, "new_password", "another horse 43"))
                .noContent();
    }
}
