package dev.rowhouse.systemtests;

import dev.rowhouse.systemtests.deployment.SecondReplicas;
import dev.rowhouse.systemtests.harness.Checkout;
import dev.rowhouse.systemtests.harness.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives every test in this JVM the same {@link Installation}, healed after each. It is a throw-away one, unless
 * {@code -Drowhouse.data=DIR} names one that is running. {@code -Drowhouse.replicas=2} doubles its services.
 */
public final class SharedInstallation implements ParameterResolver, AfterEachCallback {
    public static final String ALLOWED_ORIGIN = "https://app.example";
    public static final int REPLICAS = Integer.getInteger("rowhouse.replicas", 1);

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

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Installation.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return attempt(context).outcome().join();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        attempt(context).ifStarted(installation -> installation.faults().heal());
    }

    private static Attempt attempt(ExtensionContext context) {
        return context.getStore(ExtensionContext.StoreScope.LAUNCHER_SESSION, NAMESPACE)
                .computeIfAbsent(Attempt.class, key -> Attempt.start(), Attempt.class);
    }

    /** A failed start is remembered too, so that it fails each test at once instead of being tried again. */
    private record Attempt(CompletableFuture<Installation> outcome) implements AutoCloseable {
        static Attempt start() {
            return new Attempt(CompletableFuture.supplyAsync(Attempt::open, Runnable::run));
        }

        private static Installation open() {
            if (REPLICAS > 1) {
                return SecondReplicas.start(ENVIRONMENT);
            }
            String data = System.getProperty("rowhouse.data");
            return data == null
                    ? Installation.throwAway(ENVIRONMENT)
                    : Installation.runningIn(Checkout.ROOT.resolve(data), ENVIRONMENT);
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
        private static void keepLogs(Installation installation) {
            try {
                Path kept = Files.createDirectories(
                        Checkout.ROOT.resolve("system-tests/target/logs/" + installation.port()));
                PathUtils.copyDirectory(
                        installation.launcher().data().resolve("logs"), kept, StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
