package dev.rowhouse.systemtests;

import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.deployment.SecondReplicas;
import dev.rowhouse.systemtests.harness.Checkout;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Sql;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives tests their {@link Installation}. One serves most classes at once, and a second serves the {@link Alone} classes
 * and is healed after each test. Both are thrown away at the end.
 *
 * <p>{@code -Drowhouse.data=DIR} names a running installation to use instead, and {@code -Drowhouse.replicas=2} starts
 * one with doubled services. Then there is only that one, and the other classes wait while one is alone.
 */
public final class SharedInstallation implements ParameterResolver, BeforeAllCallback, AfterEachCallback {
    public static final String ALLOWED_ORIGIN = "https://app.example";
    public static final int REPLICAS = Integer.getInteger("rowhouse.replicas", 1);

    private static final String DATA = System.getProperty("rowhouse.data");
    private static final boolean ONLY_ONE = DATA != null || REPLICAS > 1;
    private static final Map<String, String> ENVIRONMENT = Map.of(
            "ROWHOUSE_CORS_ORIGINS",
            ALLOWED_ORIGIN,
            "ROWHOUSE_ALLOW_PRIVATE_ADDRESSES",
            "true",
            "ROWHOUSE_OPEN_SIGN_UP",
            "true",
            "ROWHOUSE_PASSWORD_COST",
            "4",
            "ROWHOUSE_SNAPSHOTS_SWEEP",
            "2s",
            "ROWHOUSE_HISTORY_SWEEP",
            "1s",
            "ROWHOUSE_JOBS_SWEEP",
            "2s");
    private static final ExtensionContext.Namespace NAMESPACE =
            ExtensionContext.Namespace.create(SharedInstallation.class);

    static {
        Awaitility.setDefaultTimeout(Installation.PATIENCE);
        Awaitility.setDefaultPollDelay(Duration.ZERO);
        // Otherwise an exception in one test's thread would fail whichever test is waiting.
        Awaitility.doNotCatchUncaughtExceptionsByDefault();
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        ReadWriteLock users = attempt(context).users();
        Lock lock = isAlone(context) ? users.writeLock() : users.readLock();
        lock.lock();
        context.getStore(NAMESPACE).put(Lock.class, (AutoCloseable) lock::unlock);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Installation.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Installation installation = attempt(context).outcome().join();
        return isAlone(context) ? installation : installation.shared();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        attempt(context).ifStarted(installation -> installation.faults().heal());
    }

    private static boolean isAlone(ExtensionContext context) {
        return context.getRequiredTestClass().isAnnotationPresent(Alone.class);
    }

    private static Attempt attempt(ExtensionContext context) {
        String name = isAlone(context) && !ONLY_ONE ? "alone" : "shared";
        return context.getStore(ExtensionContext.StoreScope.LAUNCHER_SESSION, NAMESPACE)
                .computeIfAbsent(name, Attempt::start, Attempt.class);
    }

    /** A failed start is remembered too, so that it fails each test at once instead of being tried again. */
    private record Attempt(String name, CompletableFuture<Installation> outcome, ReadWriteLock users)
            implements AutoCloseable {
        static Attempt start(String name) {
            return new Attempt(
                    name,
                    CompletableFuture.supplyAsync(() -> open(name), task -> new Thread(task).start()),
                    new ReentrantReadWriteLock(true));
        }

        private static Installation open(String name) {
            if (DATA != null) {
                return Installation.runningIn(Checkout.ROOT.resolve(DATA), ENVIRONMENT);
            }
            boolean neverDisturbed = name.equals("shared") && !ONLY_ONE;
            Map<String, String> environment = new HashMap<>(ENVIRONMENT);
            if (neverDisturbed) {
                // All tests come from one address, and together they are faster than a visitor may be.
                environment.put("ROWHOUSE_ANONYMOUS_REQUESTS_PER_MINUTE", "0");
            }
            Installation installation =
                    REPLICAS > 1 ? SecondReplicas.start(environment) : Installation.throwAway(environment);
            makeConnectingCheap(installation.sql());
            if (neverDisturbed) {
                // Nothing kills this Postgres, so its commits need not wait for the disk.
                installation.sql().execute("alter role current_user set synchronous_commit = off");
            }
            installation.launcher().archiveClasses();
            // The first account is staff, which no test should be by chance.
            User.signUp(Api.of(installation.url()).at("/api/"), "First");
            return installation;
        }

        /** Tests connect thousands of times, and stretching the password would be most of that work. */
        private static void makeConnectingCheap(Sql sql) {
            String password = URI.create(sql.databaseUrl()).getUserInfo().split(":", 2)[1];
            sql.execute("set scram_iterations = 1; alter role current_user password '" + password + "'");
        }

        void ifStarted(Consumer<Installation> action) {
            if (!outcome.isCompletedExceptionally()) {
                action.accept(outcome.join());
            }
        }

        @Override
        public void close() {
            ifStarted(installation -> {
                try (installation) {
                    keepLogs(installation);
                }
            });
        }

        /** The data is about to be deleted, and the logs are what explains a failure. */
        private void keepLogs(Installation installation) {
            try {
                Path kept = Files.createDirectories(Checkout.ROOT.resolve("system-tests/target/logs/" + name));
                PathUtils.copyDirectory(
                        installation.launcher().data().resolve("logs"), kept, StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
