package dev.rowhouse.systemtests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.rowhouse.systemtests.harness.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Finds every type of event in the compiled classes. */
class EventTypesTest {
    private static final String EVENT = "dev.rowhouse.platform.event.";

    /** The gateway acts on these itself, and sends no message of an owner's. */
    private static final List<String> NEED_NO_RENDERER =
            List.of(EVENT + "SignOutEvent$Type", EVENT + "AccessChange$Type");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(Stream.of(
                            "common/platform",
                            "permissions-service",
                            "schema-service",
                            "rows-service",
                            "trash-service",
                            "actions-service")
                    .map(module -> Checkout.ROOT.resolve(module + "/target/classes"))
                    .toList());

    /** The names are stored, so none may change unnoticed. The web client's test of the audit log reads the list too. */
    @Test
    void theListHasEveryTypeOnce() throws IOException {
        List<String> listed = Files.readAllLines(Path.of("src/test/resources/events/types.txt")).stream()
                .filter(line -> line.contains(" -> "))
                .map(line -> line.substring(0, line.indexOf(' ')))
                .toList();

        assertThat(implementing("EventType")
                        .flatMap(type -> type.getEnumConstants().stream())
                        .map(constant -> constant.name().toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates()
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void whatIsBroadcastHasARenderer() {
        List<String> rendered = implementing("EventRenderer")
                .flatMap(renderer -> renderer.getReferencedClassObjects().stream())
                .map(registered -> registered.getValue().getName())
                .toList();

        assertThat(implementing("EventType")
                        .filter(type -> type.tryGetMethod("broadcast").isPresent())
                        .map(JavaClass::getName)
                        .filter(type -> !rendered.contains(type)))
                .containsExactlyInAnyOrderElementsOf(NEED_NO_RENDERER);
    }

    private static Stream<JavaClass> implementing(String name) {
        return CLASSES.get(EVENT + name).getAllSubclasses().stream();
    }
}
