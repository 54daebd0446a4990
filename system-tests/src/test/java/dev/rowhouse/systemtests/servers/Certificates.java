package dev.rowhouse.systemtests.servers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A private authority, what it has issued to {@code localhost} and to a client, and an authority that is a stranger. */
public record Certificates(Path folder) {
    public static Certificates makeIn(Path folder) throws IOException {
        Certificates made = new Certificates(folder);
        made.make("authority", "");
        made.make("stranger", "");
        String issued = " -CA authority.crt -CAkey authority.key -addext basicConstraints=CA:FALSE";
        made.make("server", issued + " -addext subjectAltName=DNS:localhost");
        made.make("client", issued);
        // A provider's file holds the authorities of all its regions.
        Files.writeString(
                made.of("bundle"), Files.readString(made.of("stranger")) + Files.readString(made.of("authority")));
        return made;
    }

    public Path of(String name) {
        return folder.resolve(name + ".crt");
    }

    Path keyOf(String name) {
        return folder.resolve(name + ".key");
    }

    private void make(String name, String more) throws IOException {
        String request = " req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=%1$s -keyout %1$s.key -out %1$s.crt";
        Programs.run(folder, (Programs.installed("openssl") + request.formatted(name) + more).split(" "));
    }
}
