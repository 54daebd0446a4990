package dev.rowhouse.deploy.service;

import dev.rowhouse.deploy.error.LaunchException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A staged build: a folder for each service beside the launcher's own, none of which ever changes. */
public record Distribution(Path root) {

    /** The one that this launcher is part of. */
    public static Distribution current() {
        try {
            Path jar = Path.of(Distribution.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new Distribution(jar.resolve("../..").normalize());
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public Path launcherJar() {
        return root.resolve("deploy/deploy.jar");
    }

    Path jarOf(LaunchedService service) {
        Path jar = root.resolve(service.module()).resolve("quarkus-run.jar");
        if (!Files.exists(jar)) {
            throw new LaunchException(jar + " is missing; ./rowhouse up builds it.");
        }
        return jar;
    }
}
