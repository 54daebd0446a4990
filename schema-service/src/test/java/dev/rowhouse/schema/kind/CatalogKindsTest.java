package dev.rowhouse.schema.kind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import dev.rowhouse.schema.job.OnTemporaryPostgres;
import dev.rowhouse.schema.view.color.ColorSource;
import dev.rowhouse.schema.view.part.PartKind;
import dev.rowhouse.schema.view.type.ViewType;
import dev.rowhouse.schema.view.type.ViewTypes;
import io.quarkus.arc.All;
import io.quarkus.test.common.WithTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
@WithTestResource(OnTemporaryPostgres.class)
class CatalogKindsTest {
    /** How the API names a key that holds an id. The code does not go by names, so this is a second opinion. */
    private static final Pattern NAMES_AN_ID =
            Pattern.compile("(?!has_)(.+_)?(field|group)|.+_id|single_select_default");

    @Inject
    CatalogKinds kinds;

    @Inject
    Tenants tenants;

    @Inject
    Database database;

    @Inject
    FieldTypes fieldTypes;

    @Inject
    @All
    List<ViewType> viewTypes;

    @Inject
    @All
    List<PartKind> partKinds;

    @Inject
    @All
    List<ColorSource> colorSources;

    @Test
    void everyTableOfTheCatalogBelongsToOneKind() {
        Sql query =
                Sql.of("select tablename::text from pg_tables where schemaname = 'catalog' and tablename !~ '^flyway'");
        List<String> tables = tenants.run(Tenant.DEFAULT, () -> database.list(query, row -> row.getString(0)))
                .await()
                .atMost(Duration.ofMinutes(1));

        assertThat(kinds.collect(CatalogKind::catalogTables)).containsExactlyInAnyOrderElementsOf(tables);
    }

    @Test
    void everyKindHasItsOwnPlaceInTheOrder() {
        List<Priority> priorities =
                kinds.collect(kind -> Arrays.asList(kind.getClass().getAnnotation(Priority.class)));

        assertThat(priorities)
                .doesNotContainNull()
                .extracting(Priority::value)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void everyOptionThatNamesAnIdDeclaresIt() {
        List<List<Option<?>>> owners = new ArrayList<>();
        fieldTypes.all().forEach(type -> owners.add(type.options()));
        viewTypes.forEach(type -> owners.addAll(List.of(ViewTypes.optionsOf(type), type.fieldOptions())));
        partKinds.forEach(kind -> owners.add(kind.options()));
        colorSources.forEach(source -> owners.add(source.options()));
        Set<String> checked = new HashSet<>();

        for (List<Option<?>> options : owners) {
            ObjectNode json = Json.object();
            options.stream()
                    .map(Option::key)
                    .filter(NAMES_AN_ID.asMatchPredicate())
                    .forEach(key -> json.put(key, 7));

            Option.remap(options, json, (kind, id) -> Optional.of(id + 100));

            json.forEachEntry((key, id) -> assertThat(id.asLong()).as(key).isEqualTo(107));
            json.fieldNames().forEachRemaining(checked::add);
        }
        assertThat(checked).contains("through_field_id", "date_field", "parent_group", "field_id");
    }
}
