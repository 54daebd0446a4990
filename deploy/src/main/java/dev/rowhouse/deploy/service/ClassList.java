package dev.rowhouse.deploy.service;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Merges the logs of {@code -Xlog:class+load=debug} into the list that {@code -Xshare:dump} reads. JDK 17's own list
 * leaves out classes of custom loaders, which in Quarkus is nearly all.
 */
final class ClassList {
    /** Classes that are made at run time have other sources. */
    private static final Pattern LOADED =
            Pattern.compile("(\\S+) source: (shared objects file|jrt:/\\S+|file:/\\S+\\.jar)");

    private static final Pattern DETAILS =
            Pattern.compile(" klass: (\\S+) super: (\\S+)(?: interfaces: (.+?))? loader: .*");

    private final Path jarsRelativeTo;
    private final Map<String, Integer> ids = new HashMap<>();
    private final List<String> lines = new ArrayList<>();

    /** @param jarsRelativeTo where the dump will run, since the list has no way to write a space in a path */
    ClassList(Path jarsRelativeTo) {
        this.jarsRelativeTo = jarsRelativeTo;
    }

    /** A log names supertypes by their addresses in that process, and always before their subtypes. */
    void add(List<String> log) {
        Map<String, Integer> idsByAddress = new HashMap<>();
        for (int line = 1; line < log.size(); line++) {
            Matcher loaded = LOADED.matcher(log.get(line - 1));
            Matcher details = DETAILS.matcher(log.get(line));
            if (loaded.matches() && details.matches() && !loaded.group(1).contains("/")) {
                String name = loaded.group(1).replace('.', '/');
                if (!ids.containsKey(name)) {
                    origin(loaded.group(2), details, idsByAddress).ifPresent(origin -> list(name, origin));
                }
                Optional.ofNullable(ids.get(name)).ifPresent(id -> idsByAddress.put(details.group(1), id));
            }
        }
    }

    List<String> lines() {
        return lines;
    }

    private void list(String name, String origin) {
        ids.put(name, lines.size());
        lines.add(name + " id: " + lines.size() + origin);
    }

    /** Empty if a supertype is not in the list. The JDK finds its own classes by itself. */
    private Optional<String> origin(String source, Matcher details, Map<String, Integer> idsByAddress) {
        if (!source.startsWith("file:")) {
            return Optional.of("");
        }
        List<String> interfaces =
                details.group(3) == null ? List.of() : List.of(details.group(3).split(" "));
        if (!idsByAddress.containsKey(details.group(2))
                || !idsByAddress.keySet().containsAll(interfaces)) {
            return Optional.empty();
        }
        return Optional.of(" super: " + idsByAddress.get(details.group(2))
                + (interfaces.isEmpty() ? "" : " interfaces:")
                + interfaces.stream()
                        .map(address -> " " + idsByAddress.get(address))
                        .collect(joining())
                + " source: " + jarsRelativeTo.relativize(Path.of(URI.create(source))));
    }
}
