package dev.rowhouse.systemtests.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.rowhouse.systemtests.harness.Checkout;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may depend on whom, checked on the modules' compiled classes. */
class ModuleRulesTest {
    private static final Map<String, String> PACKAGE_OF_MODULE = Map.of(
            "common/connection", "connection",
            "common/model", "model",
            "common/platform", "platform",
            "gateway", "gateway",
            "permissions-service", "permissions",
            "schema-service", "schema",
            "rows-service", "rows",
            "trash-service", "trash",
            "actions-service", "actions",
            "deploy", "deploy");
    private static final Set<String> MODULES = PACKAGE_OF_MODULE.keySet();
    private static final JavaClasses ALL = new ClassFileImporter()
            .importPaths(MODULES.stream().map(ModuleRulesTest::compiled).toList());

    /** The other rules speak of packages, so they hold for modules only if this does. */
    @ParameterizedTest
    @FieldSource("MODULES")
    void eachModuleKeepsToItsOwnPackage(String module) {
        classes()
                .should()
                .resideInAnyPackage(packages(PACKAGE_OF_MODULE.get(module)))
                .check(new ClassFileImporter().importPath(compiled(module)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gateway", "permissions", "schema", "rows", "trash", "actions", "deploy"})
    void nothingDependsOnAServiceOrOnTheLauncher(String name) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(name))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(name))
                .check(ALL);
    }

    @Test
    void theModelIsPlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("model"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.rowhouse.platform..", "io.quarkus..", "io.vertx..", "io.smallrye..")
                .check(ALL);
    }

    @Test
    void theModelDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("model"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..", "java.sql..", "java.nio.file..", "java.nio.channels..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.(File.*|RandomAccessFile)")
                .check(ALL);
    }

    @Test
    void theLauncherStandsAlone() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("deploy"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.rowhouse.model..", "dev.rowhouse.platform..", "io.quarkus..")
                .check(ALL);
    }

    @Test
    void hibernateIsForMetadataAlone() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("schema", "permissions", "trash", "actions", "platform"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.hibernate..", "io.quarkus.hibernate..", "jakarta.persistence..")
                .check(ALL);
    }

    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> "dev.rowhouse." + name + "..").toArray(String[]::new);
    }

    private static Path compiled(String module) {
        return Checkout.ROOT.resolve(module).resolve("target/classes");
    }
}
