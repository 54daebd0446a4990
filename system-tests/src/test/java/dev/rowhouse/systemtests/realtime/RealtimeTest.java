package dev.rowhouse.systemtests.realtime;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The base of the realtime tests: Ada's table with the rows "one" and "two", and sockets that are closed afterwards. */
abstract class RealtimeTest extends SystemTest {
    protected Table table;
    protected User ada;
    protected Field name;

    private final List<Socket> sockets = new ArrayList<>();

    @BeforeEach
    final void makeTable() {
        table = newTable("one", "two");
        ada = table.user();
        name = table.field("Name");
    }

    @AfterEach
    final void closeSockets() {
        sockets.forEach(Socket::close);
    }

    protected final Socket connect(User user) {
        return open(rowhouse.url(), user.accessToken()).accepted();
    }

    protected final Socket connectAnonymously() {
        return open(rowhouse.url(), "anonymous").accepted();
    }

    protected final Socket open(String url, String token, String... headers) {
        Socket socket = new Socket(url, token, headers);
        sockets.add(socket);
        return socket;
    }

    /** Asserts that the user's socket has been sent nothing more, by causing a message that would come after it. */
    protected final void assertSilent(Socket socket, User user) {
        user.api().patch("user/account/", object("language", "en")).ok();
        socket.next("user_updated");
    }

    protected final JsonNode createView(Object... settings) {
        Map<String, Object> body = object("name", "Mine", "type", "grid");
        body.putAll(object(settings));
        return ada.api().post("database/views/table/" + table.id() + "/", body).ok();
    }

    /** The routes of a view. */
    protected final Api at(JsonNode view) {
        return ada.api().at("database/views/" + view.required("id") + "/");
    }

    /** One field of a row message's rows. */
    protected static List<String> cells(JsonNode message, Field field) {
        return texts(message.required("rows"), field.column());
    }
}
