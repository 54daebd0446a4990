package dev.rowhouse.deploy.command;

import dev.rowhouse.deploy.admin.FirstAccountLinkCommand;
import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.RunState;
import dev.rowhouse.deploy.data.RunState.Phase;
import dev.rowhouse.deploy.data.SupervisorLock;
import dev.rowhouse.deploy.process.Poll;
import dev.rowhouse.deploy.process.Program;
import dev.rowhouse.deploy.service.Address;
import dev.rowhouse.deploy.service.ClassArchive;
import dev.rowhouse.deploy.service.Distribution;
import dev.rowhouse.deploy.supervisor.Orphans;
import dev.rowhouse.deploy.supervisor.StartPlan;
import dev.rowhouse.deploy.supervisor.Supervisor;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Becomes the supervisor of a data directory, unless it has one. */
@Command(name = "up", description = "Start Postgres, Redis and the six services, and keep them running.")
public final class UpCommand extends InstallationCommand {

    @Option(names = "--port", paramLabel = "PORT", description = "The public port (default: ${DEFAULT-VALUE}).")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: ${DEFAULT-VALUE}).")
    String host = Program.LOOPBACK;

    @Option(names = "--detach", description = "Return once all is ready, and go on running in the background.")
    boolean detach;

    @Override
    public Integer call() throws IOException {
        DataDirectory data = DataDirectory.create(dataPath);
        Address gateway = new Address(host, port);
        // Whoever else holds the lock is starting or stopping, and which of the two shows soon enough.
        while (!reportIfRunning(data, gateway)) {
            Optional<SupervisorLock> acquired = SupervisorLock.tryAcquire(data);
            if (acquired.isEmpty()) {
                Poll.pause();
            } else if (detach) {
                acquired.get().close();
                return DetachedStart.run(data, gateway);
            } else {
                supervise(data, gateway, acquired.get());
                break;
            }
        }
        return 0;
    }

    private static boolean reportIfRunning(DataDirectory data, Address gateway) {
        Optional<RunState> ready = RunState.ofRunning(data).filter(state -> state.phase() == Phase.READY);
        ready.ifPresent(state -> System.out.println("Rowhouse is already running at " + state.url()));
        ready.ifPresent(state -> printFirstAccountLink(data, gateway));
        return ready.isPresent();
    }

    private static void printFirstAccountLink(DataDirectory data, Address gateway) {
        if (StartPlan.mayNeedLink(gateway, System.getenv())) {
            FirstAccountLinkCommand.printIfNeeded(data);
        }
    }

    private static void supervise(DataDirectory data, Address gateway, SupervisorLock lock) throws IOException {
        try (lock) {
            Orphans.clear(data, System.out::println);
            gateway.requireFree();
            StartPlan plan = StartPlan.of(data, Distribution.current(), gateway, System.getenv());
            Supervisor supervisor = new Supervisor(data, plan, System.out::println);
            Runtime.getRuntime().addShutdownHook(new Thread(supervisor::stop));
            supervisor.run(lock, () -> {
                new ClassArchive(Distribution.current(), data).makeIfMissing(System.out::println);
                printFirstAccountLink(data, gateway);
            });
        }
    }
}
