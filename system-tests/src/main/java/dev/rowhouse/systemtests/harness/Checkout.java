package dev.rowhouse.systemtests.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The source tree under test. */
public final class Checkout {
    /** Maven and IDEs run tests in their module's folder. */
    public static final Path ROOT = Path.of("..");

    private Checkout() {}

    /**
     * Flags for the dozens of short-lived JVMs that tests start, in which optimising and verifying code never pay. The
     * browser tests' installation still verifies its classes.
     */
    public static final List<String> CHEAP_JVM = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote");

    /** The build that {@code ./rowhouse} names or, without the script, the one that it staged last. */
    public static Path distribution() {
        return ROOT.resolve(System.getProperty("rowhouse.dist", "target/dist"));
    }

    /** The JVM flags with which a service starts from the archive of its classes, if a first start has made that. */
    public static List<String> classArchiveFlags() {
        Path archive =
                distribution().resolve("classes-" + Runtime.version() + ".jsa").toAbsolutePath();
        return Files.exists(archive) ? List.of("-XX:SharedArchiveFile=" + archive) : List.of();
    }
}
