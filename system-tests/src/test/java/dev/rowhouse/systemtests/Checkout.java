package dev.rowhouse.systemtests;

import java.nio.file.Path;

/** The source tree under test. */
public final class Checkout {
    public static final Path ROOT = Path.of(System.getProperty("rowhouse.checkout", ".."));

    private Checkout() {}
}
