package dev.rowhouse.systemtests.harness;

import java.nio.file.Path;

/** The source tree under test. */
public final class Checkout {
    /** Maven and IDEs run tests in their module's folder. */
    public static final Path ROOT = Path.of("..");

    private Checkout() {}

    /** The build that {@code ./rowhouse} names or, without the script, the one that it staged last. */
    public static Path distribution() {
        return ROOT.resolve(System.getProperty("rowhouse.dist", "target/dist"));
    }
}
