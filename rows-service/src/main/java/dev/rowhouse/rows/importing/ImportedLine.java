package dev.rowhouse.rows.importing;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.rows.sheet.Line;
import dev.rowhouse.rows.write.Cells;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A line on its way into a table. */
final class ImportedLine {
    static final String WHOLE_ROW = "non_field_errors";

    private final long line;
    private final Cells cells = new Cells();
    private final Cells key = new Cells();
    private boolean keyed = true;
    private Map<String, List<String>> problems = Map.of();
    private @Nullable Long rowId;

    ImportedLine(Line line, ImportPlan plan) {
        this.line = line.number();
        if (line.extent() > plan.width()) {
            int extra = line.extent() - plan.width();
            refuse(
                    WHOLE_ROW,
                    "The row has " + extra + (extra == 1 ? " value" : " values") + " more than there are columns.");
            keyed = false;
            return;
        }
        for (ColumnMapping target : plan.targets()) {
            put(target, line, cells);
        }
        for (ColumnMapping target : plan.match().keys()) {
            // A row that has yet to get its id or its number is new.
            keyed &= put(target, line, key)
                    && !(line.cell(target.place()).isNull() && target.field().is(Trait.READ_ONLY));
        }
    }

    long line() {
        return line;
    }

    Cells cells() {
        return cells;
    }

    /** Empty if it cannot match any row. */
    Optional<Cells> key() {
        return keyed ? Optional.of(key) : Optional.empty();
    }

    /** The row that it overwrites. */
    @Nullable
    Long rowId() {
        return rowId;
    }

    void overwrite(@Nullable Long id) {
        rowId = id;
    }

    boolean isGood() {
        return problems.isEmpty();
    }

    Map<String, List<String>> problems() {
        return problems;
    }

    void refuse(String label, String sentence) {
        problems = new LinkedHashMap<>(problems);
        problems.putIfAbsent(label, List.of(sentence));
    }

    private boolean put(ColumnMapping target, Line source, Cells into) {
        try {
            target.put(source, into);
            return true;
        } catch (InvalidValueException problem) {
            refuse(target.label(), problem.sentence());
            return false;
        }
    }
}
