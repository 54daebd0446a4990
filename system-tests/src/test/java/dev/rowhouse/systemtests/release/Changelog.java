package dev.rowhouse.systemtests.release;

import dev.rowhouse.systemtests.harness.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of CHANGELOG.md, newest release first. */
record Changelog(String text) {
    private static final Pattern BREAK = Pattern.compile("\\s*- OpenAPI: `(.+)`");

    static Changelog read() throws IOException {
        return new Changelog(Files.readString(Checkout.ROOT.resolve("CHANGELOG.md")));
    }

    /** The breaks of the OpenAPI document that are owned up to above this release's heading. */
    List<String> breaksSince(String version) {
        return text.lines()
                .takeWhile(line -> !line.equals("## " + version))
                .map(BREAK::matcher)
                .filter(Matcher::matches)
                .map(line -> line.group(1))
                .toList();
    }
}
