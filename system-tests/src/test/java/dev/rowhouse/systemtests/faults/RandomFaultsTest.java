package dev.rowhouse.systemtests.faults;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.tenants.NewTenant;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Clerks work and a table is copied while one process after another is killed, paused or cut off. The system properties
 * {@code faults.count} and {@code faults.seed} give a longer or another run.
 */
@Alone
@Tag("slow")
class RandomFaultsTest extends SystemTest {
    private static final int CLERKS = 4;

    /** How many more requests the clerks make once a fault has struck, unless they fail first. */
    private static final int REQUESTS_AFTER = 40;

    private final long seed = Long.getLong("faults.seed", 1);
    private final Random random = new Random(seed);
    private final AtomicInteger acknowledged = new AtomicInteger();
    private final AtomicInteger unanswered = new AtomicInteger();
    private final List<Long> jobs = new ArrayList<>();

    private Api site;
    private List<Clerk> clerks;
    private Table original;

    @Test
    void whatWasAcknowledgedIsThereOnceAndCanBeUndone() {
        NewTenant tenant = NewTenant.addTo(rowhouse);
        site = tenant.api(anonymous);
        Workspace workspace = User.signUp(site, "Ada").createWorkspace("Work");
        Database database = workspace.createDatabase("Books");
        original = workspace.createDatabase("Copies").createTable("Original", "a", "b", "c");
        clerks = IntStream.range(0, CLERKS)
                .mapToObj(number -> new Clerk(database.createTable("Book " + number), seed + number))
                .toList();

        List<Fault> faults = Fault.deal(Integer.getInteger("faults.count", 8), random);
        for (Fault fault : faults) {
            System.out.println(fault);
            workThrough(fault);
            signInAgain();
            clerks.forEach(Clerk::verify);
        }

        int copies = assertJobsEndedWell();
        clerks.forEach(Clerk::undoEverything);
        assertThat(tenant.check(rowhouse).orThrow()).contains("Nothing is wrong.");
        assertThat(unanswered).as("requests that a fault hit").hasPositiveValue();
        System.out.printf(
                "%d faults, %s requests acknowledged, %s not, %d copies.%n",
                faults.size(), acknowledged, unanswered, copies);
    }

    private void workThrough(Fault fault) {
        AtomicLong last = new AtomicLong(Long.MAX_VALUE);
        CompletableFuture<Void> work = CompletableFuture.allOf(clerks.stream()
                .map(clerk ->
                        CompletableFuture.runAsync(() -> workUntil(last, clerk), task -> new Thread(task).start()))
                .toArray(CompletableFuture[]::new));
        rowhouse.faults().justBeforeNext(this::startCopy);
        fault.strike(rowhouse);
        last.set(acknowledged.get() + REQUESTS_AFTER);
        // A pause lasts until the clerks are done without the process. Some outlast the leases of jobs.
        work.copy()
                .completeOnTimeout(null, random.nextInt(16) == 0 ? 25 : 1, TimeUnit.SECONDS)
                .join();
        rowhouse.faults().resume();
        rowhouse.awaitReady();
        work.join();
    }

    private void workUntil(AtomicLong last, Clerk clerk) {
        while (acknowledged.get() < last.get()) {
            if (!clerk.work()) {
                unanswered.incrementAndGet();
                return;
            }
            acknowledged.incrementAndGet();
        }
    }

    private void startCopy() {
        Outage.answerTo(() -> original.user().api().post(original.path() + "duplicate/async/", object()))
                .ifPresent(reply -> jobs.add(reply.json().required("id").asLong()));
    }

    private void signInAgain() {
        User user = original.user();
        String token = Outage.whenServed(
                        () -> site.post("user/token-refresh/", object("refresh_token", user.refreshToken()))
                                .ok())
                .required("access_token")
                .asText();
        User again = new User(site.withToken(token), user.email(), token, user.refreshToken());
        original = original.as(again);
        clerks.forEach(clerk -> clerk.workAs(again));
    }

    /** A job that has met too many faults may fail, and must then leave nothing. Gives the number of copies. */
    private int assertJobsEndedWell() {
        Api api = original.user().api();
        await().atMost(Installation.PATIENCE)
                .pollInterval(Duration.ofMillis(250))
                .until(() -> api.withQuery("states", "pending,started")
                        .get("jobs/")
                        .ok()
                        .required("jobs")
                        .isEmpty());
        long finished = jobs.stream()
                .filter(job -> api.get("jobs/" + job + "/")
                        .ok()
                        .required("state")
                        .asText()
                        .equals("finished"))
                .count();
        JsonNode tables = api.get(original.database().tablesPath()).ok();
        assertThat(finished).isPositive();
        assertThat(tables)
                .hasSize((int) finished + 1)
                .allSatisfy(table -> assertThat(new Table(
                                        original.database(),
                                        table.required("id").asLong())
                                .names())
                        .containsExactly("a", "b", "c"));
        return (int) finished;
    }
}
