package dev.rowhouse.systemtests.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rowhouse.systemtests.harness.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What was kept of one release, so that later ones can be held to it. docs/internals/releases.md says how one is added. */
record Release(Path folder) {
    private static final Path ALL = Checkout.ROOT.resolve("system-tests/src/test/resources/released");

    static final String OPEN_API = "openapi.json";
    static final String CONTENTS = "contents.json";

    static Release named(String version) {
        return new Release(ALL.resolve(version));
    }

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            return folders.sorted().map(Release::new).toList();
        }
    }

    String version() {
        return folder.getFileName().toString();
    }

    String backup() {
        return folder.resolve("backup.zip").toString();
    }

    JsonNode read(String file) throws IOException {
        return new ObjectMapper().readTree(folder.resolve(file).toFile());
    }

    void write(String file, JsonNode json) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve(file), json.toPrettyString() + "\n");
    }
}
