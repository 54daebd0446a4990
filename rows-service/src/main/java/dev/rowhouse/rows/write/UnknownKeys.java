package dev.rowhouse.rows.write;

import static java.util.Comparator.comparingInt;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.model.table.TableModel;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Refuses the keys of a row that name no field, and says what was probably meant. A hidden field is no field. */
final class UnknownKeys {
    /** Every read gives these, so a row can be sent back as it came. */
    private static final Set<String> OF_EVERY_ROW = Set.of("id", "order");

    /** Comparing a key with every name is slow, and a few suggestions are enough. */
    private static final int MOST_SUGGESTIONS = 5;

    private static final String CODE = "unknown_field";
    private static final String NO_SUCH_FIELD = "The table has no such field.";

    private final TableModel model;
    private final FieldNaming naming;
    private final Map<String, String> explained = new HashMap<>();

    UnknownKeys(TableModel model, FieldNaming naming) {
        this.model = model;
        this.naming = naming;
    }

    /** @param key one that names no field */
    void refuse(String key) {
        if (OF_EVERY_ROW.contains(key)) {
            return;
        }
        boolean suggests = explained.containsKey(key) || explained.size() < MOST_SUGGESTIONS;
        throw new InvalidValueException(CODE, suggests ? explained.computeIfAbsent(key, this::explain) : NO_SUCH_FIELD);
    }

    private String explain(String key) {
        boolean byName = naming == FieldNaming.BY_NAME;
        Optional<Field> spelledOtherwise = model.field(key, byName ? FieldNaming.BY_ID : FieldNaming.BY_NAME);
        if (spelledOtherwise.isPresent()) {
            Field field = spelledOtherwise.get();
            return byName
                    ? "With user_field_names, this field is written \"" + field.name() + "\"."
                    : "This is a field's name. Add ?user_field_names=true, or write "
                            + field.id().key() + ".";
        }
        String sought = comparable(StringUtils.left(key, Limits.NAME_LENGTH));
        return model.fields().stream()
                .map(field -> Map.entry(field, distance(sought, field)))
                .min(comparingInt(Map.Entry::getValue))
                .map(nearest -> NO_SUCH_FIELD + " The nearest is " + spell(nearest.getKey()) + ".")
                .orElse(NO_SUCH_FIELD);
    }

    private String spell(Field field) {
        String name = "\"" + field.name() + "\"";
        return naming == FieldNaming.BY_NAME ? name : field.id().key() + ", " + name;
    }

    private static int distance(String key, Field field) {
        String candidate = key.startsWith("field_") ? field.id().key() : comparable(field.name());
        return LevenshteinDistance.getDefaultInstance().apply(key, candidate);
    }

    private static String comparable(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
