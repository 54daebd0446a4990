package dev.rowhouse.systemtests.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget.MethodCallTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.rowhouse.systemtests.harness.Checkout;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may depend on whom, checked on the modules' compiled classes. */
class ModuleRulesTest {
    private static final Map<String, String> PACKAGE_OF_MODULE = Stream.of(
                    "common/connection",
                    "common/model",
                    "common/platform",
                    "common/files",
                    "gateway",
                    "permissions-service",
                    "schema-service",
                    "rows-service",
                    "trash-service",
                    "actions-service",
                    "deploy")
            .collect(toMap(module -> module, module -> module.replaceAll("^common/|-service$", "")));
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
                .check(ALL.that(describe("are of " + module, type -> isIn(module, type))));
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

    /** A feature is a package just below its module's root, with all that lies in it. The root counts as one more. */
    @ParameterizedTest
    @FieldSource("MODULES")
    void noFeaturesImportEachOtherInACircle(String module) {
        slices().assignedFrom(new Features(PACKAGE_OF_MODULE.get(module)))
                .should()
                .beFreeOfCycles()
                .check(ALL);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(ALL.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void filesAreForTheServicesThatKeepThem() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("files", "rows", "schema"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("files"))
                .check(ALL);
    }

    /** {@code Entities.delete} says why. */
    @Test
    void noEntityDeletesItself() {
        noClasses()
                .should()
                .callMethodWhere(describe("Panache deletes one entity", call -> deletesOneEntity(call.getTarget())))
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

    private static boolean isIn(String module, JavaClass type) {
        return Path.of(type.getSource().orElseThrow().getUri())
                .normalize()
                .startsWith(compiled(module).toAbsolutePath().normalize());
    }

    private static boolean deletesOneEntity(MethodCallTarget method) {
        return method.getOwner().isAssignableTo("io.quarkus.hibernate.reactive.panache.PanacheEntityBase")
                && (method.getName().equals("deleteById")
                        || (method.getName().equals("delete")
                                && method.getParameterTypes().isEmpty()));
    }

    private record Features(String root) implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            List<String> path = List.of(type.getPackageName().split("\\.", -1));
            return type.getName().startsWith("dev.rowhouse." + root + ".")
                    ? SliceIdentifier.of(path.size() > 3 ? path.get(3) : "(root)")
                    : SliceIdentifier.ignore();
        }

        @Override
        public String getDescription() {
            return "the features of " + root;
        }
    }

    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> "dev.rowhouse." + name + "..").toArray(String[]::new);
    }

    private static Path compiled(String module) {
        return Checkout.ROOT.resolve(module).resolve("target/classes");
    }
}
