package dev.rowhouse.deploy.service;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.process.Processes;
import dev.rowhouse.deploy.process.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One service's JVM. All its settings go by environment, because any user can read a command line. */
public record ServiceProgram(
        LaunchedService service,
        Address address,
        Distribution distribution,
        DataDirectory data,
        Map<String, String> settings)
        implements Program {
    /** The services share this machine with each other and with Postgres. More loops would only compete. */
    private static final int EVENT_LOOPS = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);

    @Override
    public String name() {
        return service.module();
    }

    @Override
    public String host() {
        return address.reachableHost();
    }

    @Override
    public int port() {
        return address.port();
    }

    @Override
    public ProcessBuilder prepare() {
        List<String> command = new ArrayList<>(List.of(Processes.java(), data.marker()));
        command.addAll(service.jvmFlags());
        command.addAll(new ClassArchive(distribution, data).jvmFlags(service));
        command.addAll(List.of("-jar", distribution.jarOf(service).toString()));
        ProcessBuilder process =
                new ProcessBuilder(command).directory(data.root().toFile());
        process.environment().putIfAbsent("QUARKUS_VERTX_EVENT_LOOPS_POOL_SIZE", String.valueOf(EVENT_LOOPS));
        process.environment().putAll(settings);
        process.environment().put("QUARKUS_HTTP_HOST", address.host());
        process.environment().put("QUARKUS_HTTP_PORT", String.valueOf(address.port()));
        return process;
    }

    @Override
    public boolean isReady() {
        return address.answersReady();
    }
}
