package dev.rowhouse.rows.importing;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.filter.RowColumns;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.rows.sheet.Lines;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;

/**
 * How the lines of a source become rows of one version of a table.
 *
 * @param width a line with a value beyond this many is bad
 * @param label what a report calls a field that no column goes into
 */
record ImportPlan(
        Callable<Lines> lines,
        long rows,
        int width,
        List<ColumnMapping> targets,
        Match match,
        boolean skipBadRows,
        Function<Field, String> label,
        List<String> warnings) {
    /**
     * How lines find the rows that they overwrite. With no keys, none does.
     *
     * @param pairOff whether lines and rows that share a key are paired in order. Otherwise such lines are bad.
     * @param kept the fields that are written in new rows only
     */
    record Match(List<ColumnMapping> keys, boolean pairOff, Set<FieldId> kept) {
        static final Match NONE = new Match(List.of(), false, Set.of());

        static Field check(String option, Field field) {
            boolean computed = field.is(Trait.READ_ONLY) && !field.hasColumn() && !field.equals(RowColumns.ID);
            if (computed || field.is(Trait.LIST) || field.is(Trait.SECRET)) {
                throw ImportOptions.refuse(
                        option,
                        "Rows cannot be matched by \"" + field.name() + "\", a "
                                + field.type().name() + " field.");
            }
            return field;
        }
    }

    String labelOf(Field field) {
        return targets.stream()
                .filter(target -> target.field().id().equals(field.id()))
                .map(ColumnMapping::label)
                .findFirst()
                .orElseGet(() -> label.apply(field));
    }
}
