package dev.rowhouse.schema.view.part;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.schema.view.TableFields;
import dev.rowhouse.schema.view.View;
import dev.rowhouse.schema.view.condition.Conditions;
import java.util.List;

/** What sorts and group-bys have in common: one to a field, and only where the field has such an order. */
public abstract class OrderingKind implements PartKind {
    static final Option<String> DIRECTION = Option.choice("order", "ASC", "DESC");
    static final Option<String> TYPE = Option.word("type", "default", 32);

    private final ErrorCode unfit;
    private final ErrorCode repeated;

    OrderingKind(ErrorCode unfit, ErrorCode repeated) {
        this.unfit = unfit;
        this.repeated = repeated;
    }

    public static FieldOrder stepOf(Part part) {
        return new FieldOrder(
                part.get(Conditions.FIELD), FieldOrder.Direction.valueOf(part.get(DIRECTION)), part.get(TYPE));
    }

    @Override
    public List<Option<?>> required() {
        return List.of(Conditions.FIELD);
    }

    @Override
    public Options settle(Part part, View view) {
        Field field = view.fields().require(part.get(Conditions.FIELD));
        if (!applies(part, view.fields())) {
            throw unfit.because("There is no " + terms().noun() + " of type " + part.get(TYPE) + " for \""
                    + field.name() + "\", a " + field.type().name() + " field.");
        }
        if (view.parts(getClass()).stream()
                        .filter(other -> other.field().equals(part.field()))
                        .count()
                > 1) {
            throw repeated.because("The view already has a " + terms().noun() + " on \"" + field.name() + "\".");
        }
        return part.settings();
    }

    @Override
    public boolean applies(Part part, TableFields fields) {
        return part.field()
                .flatMap(fields::find)
                .filter(field -> FieldOrder.fits(field, part.get(TYPE)))
                .isPresent();
    }
}
