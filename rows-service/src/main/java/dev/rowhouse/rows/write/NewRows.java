package dev.rowhouse.rows.write;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.IdList;
import dev.rowhouse.model.field.RowVisibility;
import dev.rowhouse.model.table.TableModel;
import java.util.List;

/** What hidden fields and a row rule mean for creating rows. */
final class NewRows {
    private NewRows() {}

    /** Sees to it that the caller will see each row, and that each is complete. Otherwise says why not. */
    static void admit(TableModel model, List<Cells> rows) {
        RowVisibility sight = model.restriction().rows();
        if (sight.equals(RowVisibility.Fixed.NONE)) {
            throw ErrorCode.PERMISSION_DENIED.because(
                    "The field of this table's row rule has been deleted or converted, so you could not see a new row. Ask an admin to mend the rule.");
        }
        if (sight instanceof RowVisibility.Naming rule && rule.field().hasColumn()) {
            rows.forEach(row -> nameCreator(row, rule));
        }
        if (model.restriction().hidden().stream()
                .anyMatch(id -> isRequiredLink(model.whole().field(id).orElseThrow()))) {
            throw Violations.ofHiddenField();
        }
    }

    /** A row that names nobody becomes its creator's. A list that was sent is never altered. */
    private static void nameCreator(Cells row, RowVisibility.Naming rule) {
        List<Long> named = IdList.parse(row.get(rule.field().id()));
        if (named.isEmpty()) {
            row.put(rule.field().id(), IdList.format(List.of(rule.userId())));
        } else if (!named.contains(rule.userId())) {
            throw ErrorCode.PERMISSION_DENIED.because("You see only the rows in which \""
                    + rule.field().name() + "\" names you. Add yourself to it in each new row. Nothing was changed.");
        }
    }

    /** Postgres refuses an empty required column itself, but knows nothing of required links. */
    private static boolean isRequiredLink(Field field) {
        return field.link().isPresent() && field.required();
    }
}
