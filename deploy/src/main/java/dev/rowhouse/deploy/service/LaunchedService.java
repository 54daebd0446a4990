package dev.rowhouse.deploy.service;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The six services, and the JVM flags of each. */
public enum LaunchedService {
    GATEWAY("gateway"),
    PERMISSIONS("permissions-service"),
    SCHEMA("schema-service"),
    ROWS("rows-service"),
    TRASH("trash-service"),
    ACTIONS("actions-service");

    /** Starts faster and takes less memory, at a cost in throughput that only the path of a row request would feel. */
    private static final String QUICK_COMPILER_ONLY = "-XX:TieredStopAtLevel=1";

    /**
     * The optimising compiler, sooner and with less inlining. On its defaults it needs a minute of a busy small machine
     * for the path of a request, which runs several times slower meanwhile, and is no faster in the end.
     */
    private static final List<String> QUICK_WARM_UP = List.of(
            "-XX:MaxInlineLevel=4",
            "-XX:FreqInlineSize=70",
            "-XX:InlineSmallCode=800",
            "-XX:Tier4InvocationThreshold=2000",
            "-XX:Tier4MinInvocationThreshold=300",
            "-XX:Tier4CompileThreshold=5000");

    private final String module;

    LaunchedService(String module) {
        this.module = module;
    }

    /** The folder of its sources, which is also its name in commands and logs. */
    public String module() {
        return module;
    }

    List<String> jvmFlags() {
        List<String> flags = new ArrayList<>(List.of("-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError"));
        // Room for a service's classes, so that loading them sets off no full collection.
        flags.add("-XX:MetaspaceSize=128m");
        // Browsers leave {, } and | unescaped in a query, which Quarkus would refuse with an empty reply.
        flags.add("-Dvertx.disableURIValidation=true");
        flags.addAll(
                switch (this) {
                    case GATEWAY -> List.of("-Xms96m", "-Xmx192m");
                    case ROWS -> List.of("-Xms256m", "-Xmx384m");
                    case SCHEMA -> List.of("-Xmx384m");
                    case PERMISSIONS, TRASH, ACTIONS -> List.of("-Xmx192m");
                });
        flags.addAll(this == GATEWAY || this == ROWS ? QUICK_WARM_UP : List.of(QUICK_COMPILER_ONLY));
        return flags;
    }

    /** The environment variable that tells the others where it is. */
    public String urlVariable() {
        return "ROWHOUSE_" + name() + "_URL";
    }

    public static List<LaunchedService> behindGateway() {
        return Stream.of(values()).filter(service -> service != GATEWAY).toList();
    }
}
