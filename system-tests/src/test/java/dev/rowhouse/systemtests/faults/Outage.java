package dev.rowhouse.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.harness.Installation;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** How a client gets by while the installation is not well. */
final class Outage {
    private Outage() {}

    /** Empty after a lost connection, a 503, or a 409 that asks for another try. Any other failure fails the test. */
    static Optional<Reply> answerTo(Supplier<Reply> request) {
        Reply reply;
        try {
            reply = request.get();
        } catch (UncheckedIOException lostConnection) {
            return Optional.empty();
        }
        assertThat(reply.status()).as("%s", reply).isIn(200, 202, 204, 409, 503);
        return Optional.of(reply).filter(answer -> answer.status() < 300);
    }

    /** Reads again until no request of the reading is answered with a 503. */
    static <T> T whenServed(Supplier<T> reading) {
        return await().atMost(Installation.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .ignoreExceptionsMatching(
                        failure -> String.valueOf(failure.getMessage()).contains(" gave 503 "))
                .until(reading::get, Objects::nonNull);
    }
}
