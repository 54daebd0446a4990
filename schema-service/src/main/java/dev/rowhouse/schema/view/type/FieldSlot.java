package dev.rowhouse.schema.view.type;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.schema.view.TableFields;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * An option that names a field of a certain sort. It reads as null while that field is in the trash or of another sort.
 *
 * @param wanted the sort, in words
 */
public record FieldSlot(Option<Optional<Long>> option, Predicate<Field> fits, String wanted) {
    public static final FieldSlot COVER_IMAGE =
            of("card_cover_image_field", field -> field.is(ValueKind.FILES), "a field that holds files");

    public static FieldSlot of(String key, Predicate<Field> fits, String wanted) {
        return new FieldSlot(Option.id(key, IdKind.FIELD), fits, wanted);
    }

    public static FieldSlot singleSelect(String key) {
        return of(
                key,
                field -> field.is(Trait.CHOICE) && !field.is(Trait.LIST) && !field.is(Trait.COMPUTED),
                "a single select field");
    }

    public void check(Options options, TableFields fields) {
        Optional<Field> field = options.get(option).map(FieldId::new).map(fields::require);
        if (field.isPresent() && !fits.test(field.get())) {
            throw ErrorCode.ERROR_INCOMPATIBLE_FIELD.because(option.key() + " must be " + wanted + ", which \""
                    + field.get().name() + "\" is not.");
        }
    }

    public void clearIfUnfit(ObjectNode options, TableFields fields) {
        if (option.read(options.path(option.key()))
                .map(FieldId::new)
                .flatMap(fields::find)
                .filter(fits)
                .isEmpty()) {
            options.putNull(option.key());
        }
    }
}
