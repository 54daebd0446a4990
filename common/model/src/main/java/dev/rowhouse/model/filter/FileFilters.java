package dev.rowhouse.model.filter;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.search.TextMatch;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Filters on the files in a cell. As in Baserow, a type or a count that cannot be read switches the filter off. */
@Singleton
public final class FileFilters implements FilterFamily {
    private static final Pattern COUNT = Pattern.compile("-?[0-9]{1,100}");

    @Override
    public List<FilterType> filters() {
        Predicate<Field> files = Filter.having(ValueKind.FILES);
        return List.of(
                Filter.withValue(
                        "filename_contains",
                        files,
                        (field, row, value) -> TextMatch.anywhere(value).inCell(field, row)),
                Filter.of("has_file_type", files, FileFilters::hasType),
                Filter.of("files_lower_than", files, FileFilters::hasFewer));
    }

    private static Optional<Sql> hasType(Field field, String row, String value) {
        return Optional.of(value)
                .filter(Set.of("image", "document")::contains)
                .map(type ->
                        Sql.of("? @> ?", field.cell(row), Sql.json(List.of(Map.of("is_image", type.equals("image"))))));
    }

    private static Optional<Sql> hasFewer(Field field, String row, String value) {
        return Optional.of(value)
                .filter(COUNT.asMatchPredicate())
                .map(count -> Sql.of(
                        "coalesce(cardinality(?), 0) < ?::text::numeric",
                        field.common(field.cell(row)).asList(),
                        count));
    }
}
