package dev.rowhouse.schema.view.condition;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.filter.FilterFault;
import dev.rowhouse.model.filter.FilterTree;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.schema.view.TableFields;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Whether a filter can be used on a table: as a view's own, as a form's condition, or to colour rows. */
@Singleton
public record FilterRules(FilterTypes types) {
    public boolean fits(FilterTree.Condition condition, TableFields fields) {
        return fields.find(condition.field())
                .flatMap(field -> types.named(condition.type()).filter(type -> type.fits(field)))
                .isPresent();
    }

    public Optional<FilterFault> faultIn(FilterTree.Condition condition, TableFields fields) {
        return fields.find(condition.field())
                .map(field -> types.faultIn(condition, field))
                .orElse(Optional.of(FilterFault.FIELD_DELETED));
    }

    /** @throws InvalidValueException if there is no such type of filter */
    public void check(FilterTree.Condition condition, TableFields fields) {
        if (types.named(condition.type()).isEmpty()) {
            throw new InvalidValueException("invalid_choice", "There is no filter \"" + condition.type() + "\".");
        }
        types.check(condition.type(), fields.require(condition.field()));
    }
}
