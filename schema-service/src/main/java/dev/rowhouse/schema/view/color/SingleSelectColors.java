package dev.rowhouse.schema.view.color;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.schema.view.TableFields;
import dev.rowhouse.schema.view.type.FieldSlot;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A row takes the colour of its option. */
@Singleton
final class SingleSelectColors implements ColorSource {
    private static final FieldSlot FIELD = FieldSlot.singleSelect("field_id");

    @Override
    public String name() {
        return "single_select_color";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FIELD.option());
    }

    @Override
    public ObjectNode check(ObjectNode sent, TableFields fields) {
        Options options = Options.stored(options(), sent);
        FIELD.check(options, fields);
        return options.toJson();
    }

    @Override
    public ObjectNode whatStillFits(ObjectNode stored, TableFields fields) {
        ObjectNode shown = stored.deepCopy();
        FIELD.clearIfUnfit(shown, fields);
        return shown;
    }

    @Override
    public ObjectNode withDormant(ObjectNode edited, ObjectNode stored, TableFields fields) {
        String key = FIELD.option().key();
        return edited.hasNonNull(key) || whatStillFits(stored, fields).hasNonNull(key) ? edited : stored;
    }

    @Override
    public ObjectNode forVisitors(ObjectNode fitting, Set<FieldId> shown) {
        Optional<Long> field = FIELD.option().read(fitting.path(FIELD.option().key()));
        return field.map(FieldId::new).filter(shown::contains).isPresent()
                ? fitting
                : fitting.deepCopy().putNull(FIELD.option().key());
    }
}
