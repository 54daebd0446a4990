package dev.rowhouse.deploy.supervisor;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.GeneratedSecrets;
import dev.rowhouse.deploy.data.InternalPorts;
import dev.rowhouse.deploy.embedded.PostgresServer;
import dev.rowhouse.deploy.embedded.RedisServer;
import dev.rowhouse.deploy.process.Program;
import dev.rowhouse.deploy.service.Address;
import dev.rowhouse.deploy.service.Distribution;
import dev.rowhouse.deploy.service.LaunchedService;
import dev.rowhouse.deploy.service.ServiceProgram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one start of an installation runs.
 *
 * @param servers the embedded Postgres and Redis, less any that the environment replaces
 */
public record StartPlan(List<Program> servers, List<Program> services, String url, String databaseUrl) {
    private static final String DATABASE_URL = "ROWHOUSE_DATABASE_URL";
    private static final String REDIS_URL = "ROWHOUSE_REDIS_URL";
    private static final String PUBLIC_URL = "ROWHOUSE_PUBLIC_URL";
    private static final String NEEDS_LINK = "ROWHOUSE_FIRST_ACCOUNT_NEEDS_LINK";
    private static final String FILES = "ROWHOUSE_FILES_DIRECTORY";

    /** Every process that an installation can have, in the order of starting. */
    public static List<String> processNames() {
        return Stream.concat(
                        Stream.of(PostgresServer.NAME, RedisServer.NAME),
                        Stream.of(LaunchedService.values()).map(LaunchedService::module))
                .toList();
    }

    public static StartPlan of(
            DataDirectory data, Distribution distribution, Address gateway, Map<String, String> environment)
            throws IOException {
        GeneratedSecrets secrets = GeneratedSecrets.loadOrGenerate(data);
        List<String> internal = new ArrayList<>(processNames());
        internal.remove(LaunchedService.GATEWAY.module());
        InternalPorts ports = InternalPorts.assign(data, internal, gateway.port());
        PostgresServer postgres = new PostgresServer(data, ports.of(PostgresServer.NAME), secrets);
        RedisServer redis = new RedisServer(data, ports.of(RedisServer.NAME), secrets);

        Map<String, String> settings = new HashMap<>();
        settings.put(DATABASE_URL, postgres.url());
        settings.put(REDIS_URL, redis.url());
        settings.put("ROWHOUSE_SECRET_KEY", secrets.secretKey());
        settings.put(PUBLIC_URL, gateway.url());
        settings.put(NEEDS_LINK, String.valueOf(isExposed(gateway, environment)));
        for (LaunchedService service : LaunchedService.behindGateway()) {
            settings.put(
                    service.urlVariable(),
                    Address.loopback(ports.of(service.module())).url());
        }
        settings.replaceAll((name, usual) -> given(environment, name).orElse(usual));
        Path files = given(environment, FILES).map(Path::of).orElse(data.files());
        settings.put(FILES, files.toAbsolutePath().toString());

        List<Program> servers = new ArrayList<>();
        if (given(environment, DATABASE_URL).isEmpty()) {
            servers.add(postgres);
        }
        if (given(environment, REDIS_URL).isEmpty()) {
            servers.add(redis);
        }
        List<Program> services = new ArrayList<>();
        for (LaunchedService service : LaunchedService.values()) {
            Address address =
                    service == LaunchedService.GATEWAY ? gateway : Address.loopback(ports.of(service.module()));
            services.add(new ServiceProgram(service, address, distribution, data, Map.copyOf(settings)));
        }
        String databaseUrl = given(environment, DATABASE_URL).orElse(postgres.url());
        return new StartPlan(servers, services, gateway.url(), databaseUrl);
    }

    /** Whether the first account may need a link. The services have the last word on what the setting means. */
    public static boolean mayNeedLink(Address gateway, Map<String, String> environment) {
        return given(environment, NEEDS_LINK).isPresent() || isExposed(gateway, environment);
    }

    /** A public URL elsewhere means that a proxy brings other machines to a loopback address. */
    private static boolean isExposed(Address gateway, Map<String, String> environment) {
        return !Address.isLoopback(gateway.host())
                || given(environment, PUBLIC_URL)
                        .map(url -> url.replaceFirst("^\\w+://(.*?)(:[0-9]+)?(/.*)?$", "$1"))
                        .filter(host -> !Address.isLoopback(host))
                        .isPresent();
    }

    private static Optional<String> given(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }
}
