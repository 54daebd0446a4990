package dev.rowhouse.model.type;

import static dev.rowhouse.model.fixture.Registries.FIELD_TYPES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.computed.ComputedType;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.Trait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Adding a field type touches one source file of the server, so no other file may know a type by name. */
class TypeIsolationTest {
    private static final Path ROOT = Path.of("../..");
    private static final Map<String, String> SOURCES = new TreeMap<>();

    /** The other files that may name a type. A new type needs none. */
    private static final Map<String, Set<String>> KNOWN_TO = Map.of(
            // Each kind of value is shown, filtered and sorted as one type's cells are, and the API names it after
            // that.
            "number", Set.of("ValueType"),
            "date", Set.of("ValueType"),
            "duration", Set.of("ValueType"),
            "boolean", Set.of("ValueType", "InitialContent", "ItemList"),
            "long_text", Set.of("ValueType", "InitialContent", "FieldImporter"),
            "multiple_collaborators", Set.of("ValueType", "ValueKind", "ResultOptions", "RowRule"),
            "single_select", Set.of("ValueKind", "ResultOptions", "ComputedOptions"),
            "multiple_select", Set.of("ValueKind", "ResultOptions", "ComputedOptions"),
            // Filters can name the two times that every row has.
            "created_on", Set.of("RowColumns"),
            "last_modified", Set.of("RowColumns"));

    /** These are also keys of JSON, columns or types of Postgres. They count only where a line has a field's type. */
    private static final Pattern COMMON_WORD =
            Pattern.compile("number|date|duration|boolean|file|url|email|password|uuid|created_.*|last_modified_by");

    @BeforeAll
    static void readSources() throws IOException {
        for (String module : List.of(
                "common",
                "gateway/src",
                "deploy",
                "schema-service",
                "rows-service",
                "permissions-service",
                "actions-service",
                "trash-service")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module))) {
                for (Path file : files.filter(path -> path.toString().matches(".*src.main.java.*\\.java"))
                        .toList()) {
                    SOURCES.merge(
                            file.getFileName().toString().replace(".java", ""), Files.readString(file), String::concat);
                }
            }
        }
    }

    /** Text is what a field is when nothing else is known. Links and computed fields are features of their own. */
    static Stream<String> simpleTypes() {
        return FIELD_TYPES.all().stream()
                .filter(type -> !(type instanceof ComputedType))
                .map(FieldType::name)
                .filter(name -> !name.equals("text") && !name.equals("link_row"));
    }

    @ParameterizedTest
    @MethodSource("simpleTypes")
    void onlyItsOwnFileNamesAType(String name) {
        String own = FIELD_TYPES.named(name).getClass().getSimpleName();
        String before = COMMON_WORD.matcher(name).matches() ? "(case |[^n]type\\(\\).*|\"type\", |named\\()" : "";
        Pattern naming = Pattern.compile("\\b" + own + "\\b|" + before + "\"" + name + "\"");

        assertThat(SOURCES.keySet().stream()
                        .filter(file -> naming.matcher(SOURCES.get(file)).find())
                        .filter(file -> !KNOWN_TO.getOrDefault(name, Set.of()).contains(file)))
                .containsExactly(own);
    }

    /** Any secret would be kept from sight, sorting and formulas, though passwords are the only one. Only results of formulas are unordered. */
    @ParameterizedTest
    @EnumSource(
            names = {"SECRET", "UNORDERED"},
            mode = EnumSource.Mode.EXCLUDE)
    void noTraitIsOneTypesNameInDisguise(Trait trait) {
        assertThat(FIELD_TYPES.all())
                .filteredOn(type -> type.traits().contains(trait))
                .hasSizeGreaterThan(1);
    }
}
