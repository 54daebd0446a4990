package dev.rowhouse.deploy.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ClassListTest {
    private final ClassList classes = new ClassList(Path.of("/my build"));

    @Test
    void logsAreMergedByNameThoughTheirAddressesDiffer() {
        classes.add("""
                java.lang.Object source: shared objects file
                 klass: 0x1 super: 0x0 loader: [boot]
                lib.Shape source: file:/my%20build/one/lib.jar
                 klass: 0x2 super: 0x1 loader: [runner]""".lines().toList());
        classes.add("""
                java.lang.Object source: shared objects file
                 klass: 0x2 super: 0x0 loader: [boot]
                lib.Shape source: file:/my%20build/two/lib.jar
                 klass: 0x1 super: 0x2 loader: [runner]
                app.Square source: file:/my%20build/two/app.jar
                 klass: 0x3 super: 0x2 interfaces: 0x1 loader: [runner]""".lines().toList());

        assertThat(classes.lines())
                .containsExactly(
                        "java/lang/Object id: 0",
                        "lib/Shape id: 1 super: 0 source: one/lib.jar",
                        "app/Square id: 2 super: 0 interfaces: 1 source: two/app.jar");
    }

    @Test
    void classesMadeAtRunTimeAreLeftOutWithTheirSubclasses() {
        classes.add("""
                app.Proxy source: __JVM_LookupDefineClass__
                 klass: 0x1 super: 0x0 loader: [runner]
                app.Child source: file:/my%20build/app.jar
                 klass: 0x2 super: 0x1 loader: [runner]
                java.lang.Thing$$Lambda$1/0x3 source: shared objects file
                 klass: 0x3 super: 0x0 loader: [boot]
                cut.Short source: file:/my%20build/app.jar""".lines().toList());

        assertThat(classes.lines()).isEmpty();
    }
}
