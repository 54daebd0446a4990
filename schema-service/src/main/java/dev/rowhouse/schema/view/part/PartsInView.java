package dev.rowhouse.schema.view.part;

import dev.rowhouse.schema.view.TableFields;
import dev.rowhouse.schema.view.View;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the parts that a request concerns, as far as its caller may touch them. */
final class PartsInView {
    private PartsInView() {}

    static Part find(View view, PartKind kind, long id, boolean dormantToo) {
        return (dormantToo && kind.outlivesItsField() ? view.filters() : view.parts(kind.getClass()))
                .stream()
                        .filter(part -> part.id() == id)
                        .findFirst()
                        .orElseThrow(() -> kind.terms().noSuch(id));
    }

    /** Changing or deleting it would destroy what the caller cannot see. */
    static void refuseIfPartlyHidden(Part part, View view) {
        TableFields all = view.whole().fields();
        if (part.appliesTo(all) != part.appliesTo(view.fields())
                || !part.kind().asItApplies(part, all).equals(part.kind().asItApplies(part, view.fields()))) {
            throw View.restsOnHiddenField();
        }
    }

    static Stream<Part> withContents(Part part, View view) {
        Stream<Part> inside =
                view.allParts().stream().filter(other -> other.group().equals(Optional.of(part.id())));
        return Stream.concat(Stream.of(part), inside.flatMap(other -> withContents(other, view)));
    }
}
