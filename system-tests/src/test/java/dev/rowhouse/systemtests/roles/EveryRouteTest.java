package dev.rowhouse.systemtests.roles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.harness.Installation;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Walks every route in the OpenAPI document as every kind of caller, against who-may.txt. The system property
 * {@code routes}, a regular expression, keeps it to some of the paths. */
class EveryRouteTest extends SystemTest {
    private static final Set<String> REFUSALS =
            Set.of("ERROR_USER_NOT_IN_GROUP", "ERROR_USER_INVALID_GROUP_PERMISSIONS");

    private HttpServer receiver;

    private record Line(String method, String path, String who, String body, String harmlessError) {
        static Line parse(String text) {
            List<String> columns =
                    Stream.of((text + "||").split("\\|", -1)).map(String::strip).toList();
            String[] request = columns.get(0).split(" ", 2);
            return new Line(request[0], request[1], columns.get(1), columns.get(2), columns.get(3));
        }
    }

    @BeforeEach
    void startReceiver() throws IOException {
        receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.start();
    }

    @AfterEach
    void stopReceiver() {
        receiver.stop(0);
    }

    @Test
    void everyRouteHasALineAndEveryLineARoute() throws IOException {
        Set<String> routes = new TreeSet<>();
        anonymous
                .get("schema.json")
                .ok()
                .required("paths")
                .forEachEntry((path, item) -> item.forEachEntry(
                        (method, operation) -> routes.add(route(method, path.substring("/api/".length())))));

        assertThat(lines().stream()
                        .map(line -> route(line.method(), line.path()))
                        .collect(toSet()))
                .containsExactlyInAnyOrderElementsOf(routes);
    }

    @Test
    void everyRouteLetsInExactlyThoseWhomItsLineNames() throws IOException {
        Cast cast = new Cast(anonymous, rowhouse);
        Props props = propsFor(cast);
        List<String> faults = new ArrayList<>();

        for (Line line : chosenLines()) {
            cast.callers.forEach(caller ->
                    fault(line, caller, send(line, caller.api(), props)).ifPresent(faults::add));
        }

        assertThat(String.join("\n", faults)).isEmpty();
    }

    /** What a shared view shows is public by an admin's choice, so the open routes take no part. */
    @Test
    void noRouteShowsWhatIsHidden() throws IOException {
        Cast cast = new Cast(anonymous, rowhouse);
        Props props = propsFor(cast);
        Secrets.plant(cast, props);
        Map<String, String> hiddenFrom =
                Map.of("EDITOR", Secrets.BY_ROLE + "|" + Secrets.BY_RULE, "BUILDER", Secrets.BY_ROLE);
        List<String> leaks = new ArrayList<>();

        for (Line line : chosenLines().stream()
                .filter(line -> line.who().matches("account|member|viewer.*|editor.*|builder"))
                .toList()) {
            hiddenFrom.forEach((role, marks) -> {
                Reply reply = send(line, cast.user(role).api(), props);
                Matcher leak = Pattern.compile(".{0,80}(" + marks + ").{0,30}").matcher(reply.body());
                if (leak.find()) {
                    leaks.add(role + " sees in " + reply.request() + ": " + leak.group());
                }
                assertThat(reply.status()).as("%s", reply).isLessThan(500);
            });
        }

        assertThat(String.join("\n", leaks)).isEmpty();
        assertThat(cast.admin.api().get(props.table.rowsPath()).body()).contains(Secrets.BY_ROLE, Secrets.BY_RULE);
    }

    private Props propsFor(Cast cast) {
        return new Props(
                cast,
                rowhouse.url(),
                "http://127.0.0.1:" + receiver.getAddress().getPort() + "/");
    }

    /** If the request starts a job, this gives the job once it has ended. */
    private static Reply send(Line line, Api api, Props props) {
        Reply reply = api.send(
                line.method(), props.fill(line.path()), line.body().isEmpty() ? null : props.fill(line.body()));
        if (reply.status() < 300) {
            props.renew();
        }
        if (reply.status() != 202) {
            return reply;
        }
        return await().atMost(Installation.PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .until(
                        () -> api.get("jobs/" + reply.json().required("id") + "/"),
                        job -> job.ok().required("state").asText().matches("finished|failed"));
    }

    private static Optional<String> fault(Line line, Cast.Caller caller, Reply reply) {
        boolean succeeded = reply.status() < 300;
        String error = succeeded ? "" : reply.json().path("error").asText();
        boolean letIn = succeeded || error.equals(line.harmlessError());
        // Another's token, job or invitation may just as well not be found, and so may what is hidden in the trash.
        boolean refused = reply.status() == 401
                || REFUSALS.contains(error)
                || (caller.name().equals("NO_ACCESS") && line.path().startsWith("trash/") && reply.status() == 404)
                || (line.who().equals("own") && !letIn && reply.status() < 500);
        boolean expected = caller.isLetIn(line.who());
        return (expected ? letIn : refused)
                ? Optional.empty()
                : Optional.of(caller.name() + " should be " + (expected ? "let in" : "refused") + ", but " + reply);
    }

    private static String route(String method, String path) {
        return method.toUpperCase(Locale.ROOT) + " "
                + path.replaceFirst("\\?.*", "").replaceAll("\\{[^}]*}", "{}");
    }

    private static List<Line> chosenLines() throws IOException {
        Pattern chosen = Pattern.compile(System.getProperty("routes", ""));
        return lines().stream()
                .filter(line -> chosen.matcher(line.path()).find())
                .toList();
    }

    private static List<Line> lines() throws IOException {
        try (InputStream table = EveryRouteTest.class.getResourceAsStream("/who-may.txt")) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(Line::parse)
                    .toList();
        }
    }
}
