package dev.rowhouse.systemtests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.harness.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The manual's links, and the code's mentions of its pages, lead somewhere. */
class ManualLinksTest {
    private static final Set<String> NOT_SOURCE = Set.of(".git", "target", "node_modules", "dist", "test-results");
    private static final Pattern CODE = Pattern.compile("(?s)```.*?```");
    private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
    private static final Pattern MENTION = Pattern.compile("\\b(docs/[\\w/-]+\\.md)");
    private static final List<Path> FILES = new ArrayList<>();

    private record Link(Path page, Path target, String anchor) {
        static Link of(Path page, String written) {
            String[] parts = written.split("#", 2);
            Path target =
                    parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize();
            return new Link(page, target, parts.length > 1 ? parts[1] : "");
        }

        boolean isBroken() {
            return !Files.exists(target)
                    || (!anchor.isEmpty() && anchors(target).noneMatch(anchor::equals));
        }
    }

    @BeforeAll
    static void findFiles() throws IOException {
        Files.walkFileTree(Checkout.ROOT, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean skipped = NOT_SOURCE.contains(folder.getFileName().toString())
                        || folder.equals(Checkout.ROOT.resolve("data"));
                return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                FILES.add(file);
                return FileVisitResult.CONTINUE;
            }
        });
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() {
        assertThat(links()).isNotEmpty().filteredOn(Link::isBroken).isEmpty();
    }

    @Test
    void everyPageAndPictureIsLinkedTo() {
        List<Path> targets = links().filter(link -> !link.target().equals(link.page()))
                .map(Link::target)
                .toList();

        assertThat(FILES)
                .filteredOn(file -> file.startsWith(Checkout.ROOT.resolve("docs")))
                .isNotEmpty()
                .isSubsetOf(targets);
    }

    @Test
    void everyPageThatTheCodeMentionsExists() {
        Stream<String> mentioned =
                files("rowhouse|.*\\.(java|tsx?|sh|properties|xml|yaml)").flatMap(file -> found(MENTION, read(file)));

        assertThat(mentioned)
                .isNotEmpty()
                .filteredOn(page -> !Files.exists(Checkout.ROOT.resolve(page)))
                .isEmpty();
    }

    private static Stream<Link> links() {
        return files(".*\\.md").flatMap(page -> found(LINK, prose(page)).map(link -> Link.of(page, link)));
    }

    /** As GitHub makes them. */
    private static Stream<String> anchors(Path page) {
        return found(HEADING, prose(page))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'));
    }

    private static Stream<Path> files(String names) {
        return FILES.stream().filter(file -> file.getFileName().toString().matches(names));
    }

    private static Stream<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }

    private static String prose(Path page) {
        return CODE.matcher(read(page)).replaceAll("");
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
