package dev.rowhouse.schema.view.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.schema.view.TableFields;
import dev.rowhouse.schema.view.View;
import dev.rowhouse.schema.view.type.ViewType;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A sort of thing that a view has a list of. An implementation is a {@code @Singleton}; {@link Parts} does the rest. */
public interface PartKind {
    /** As it is stored, and the start of its events' types. */
    String name();

    /** The end of its action types' names. */
    default String actionName() {
        return name();
    }

    /** The key of the list in a view's JSON. */
    String listKey();

    /** The word in {@code include} that asks for the list. */
    default String includedBy() {
        return listKey();
    }

    Terms terms();

    List<Option<?>> options();

    /** The options that a new part must be given. */
    default List<Option<?>> required() {
        return List.of();
    }

    /** The option that names the filter group which a part is in. */
    default Optional<Option<Optional<Long>>> groupOption() {
        return Optional.empty();
    }

    /** What a new part has where its request is silent, beside the options' own defaults. */
    default ObjectNode initial(View view) {
        return Json.object();
    }

    /** Checks a new or changed part, which the view already has, and gives the settings to store. */
    Options settle(Part part, View view);

    /** The settings to store for a part that a request has changed, and that is settled. */
    default Options afterEdit(Part before, Part edited, TableFields fields) {
        return edited.settings();
    }

    /** Whether a part that no longer applies stays, to be changed or deleted. */
    default boolean outlivesItsField() {
        return false;
    }

    /** Checks a part that an undo or a redo has brought back or changed, as the view may have moved on. */
    default void recheck(Part part, View view) {
        settle(part, view);
    }

    /** False while its field is in the trash, or is of a type that it does not fit. */
    default boolean applies(Part part, TableFields fields) {
        return true;
    }

    /** The lower comes first. */
    default long rank(Part part) {
        return part.id();
    }

    /** The part without whatever it says of fields that are not among these. */
    default ObjectNode asItApplies(Part part, TableFields fields) {
        return part.toJson();
    }

    /** What visitors get of the part, if the view shows them only these of the fields. */
    default Optional<ObjectNode> forVisitors(Part part, TableFields fields, Set<FieldId> shown) {
        return part.field().filter(shown::contains).map(field -> part.toJson());
    }

    /** The part as the API shows it. */
    default Uni<ObjectNode> describe(Part part, View view) {
        return Async.item(asItApplies(part, view.fields()));
    }

    default Uni<List<ObjectNode>> describeAll(View view) {
        return Async.mapEach(view.parts(getClass()), part -> describe(part, view));
    }

    /**
     * Which views have such parts, how many, and how to refuse.
     *
     * @param noun for sentences
     */
    record Terms(String noun, ViewType.Feature feature, int most, ErrorCode missing, ErrorCode unsupported) {
        RowhouseException noSuch(long id) {
            return missing.because("There is no " + noun + " " + id + ", or its view or field is in the trash.");
        }
    }
}
