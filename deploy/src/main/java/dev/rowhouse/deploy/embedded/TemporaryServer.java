package dev.rowhouse.deploy.embedded;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.GeneratedSecrets;
import dev.rowhouse.deploy.data.InternalPorts;
import dev.rowhouse.deploy.process.Child;
import dev.rowhouse.deploy.process.Poll;
import dev.rowhouse.deploy.process.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import org.apache.commons.io.file.PathUtils;

/** One embedded server on throw-away data, for tests. It ends with the JVM at the latest. */
final class TemporaryServer<P extends Program> implements AutoCloseable {
    private final DataDirectory data;
    private final P program;
    private final Child child;

    interface Factory<P> {
        P create(DataDirectory data, int port, GeneratedSecrets secrets);
    }

    private TemporaryServer(DataDirectory data, P program) {
        this.data = data;
        this.program = program;
        this.child = new Child(program, data);
    }

    static <P extends Program> TemporaryServer<P> start(Factory<P> factory) {
        try {
            DataDirectory data = DataDirectory.create(Files.createTempDirectory("rowhouse-"));
            var server = new TemporaryServer<P>(
                    data, factory.create(data, InternalPorts.anyFree(), GeneratedSecrets.loadOrGenerate(data)));
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            server.launch();
            return server;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    P program() {
        return program;
    }

    private void launch() throws IOException {
        child.supervise(System.err::println);
        Poll.until(Duration.ofMinutes(2), () -> child.handle().isEmpty() || child.isReady());
        if (!child.isReady()) {
            throw child.failure("did not start");
        }
        program.onReady();
    }

    @Override
    public synchronized void close() {
        if (!Files.exists(data.root())) {
            return;
        }
        child.stop();
        try {
            PathUtils.deleteDirectory(data.root());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
