package dev.rowhouse.schema.view.color;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.schema.view.TableFields;
import java.util.List;
import java.util.Set;

/** Where a decoration gets a row's colour: the API's value provider. An implementation is a {@code @Singleton}. */
public interface ColorSource {
    /** The {@code value_provider_type}. */
    String name();

    /** The keys of its configuration. */
    List<Option<?>> options();

    /**
     * The configuration to store for the one that a client sent.
     *
     * @throws InvalidValueException if it has the wrong shape
     */
    ObjectNode check(ObjectNode sent, TableFields fields);

    /** A stored configuration, without whatever a conversion or the trash has made meaningless. */
    ObjectNode whatStillFits(ObjectNode stored, TableFields fields);

    /** An edited configuration, with what {@link #whatStillFits} kept from the editor, so that it returns with its field. */
    ObjectNode withDormant(ObjectNode edited, ObjectNode stored, TableFields fields);

    /** A configuration that fits, without the colours that would tell something of any field but these. */
    ObjectNode forVisitors(ObjectNode fitting, Set<FieldId> shown);
}
