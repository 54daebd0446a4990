package dev.rowhouse.schema.view.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.schema.view.View;
import dev.rowhouse.schema.view.ViewLimits;
import java.util.List;

/** Takes a part's settings from a request to what is stored. */
final class PartSettings {
    private PartSettings() {}

    static Options read(PartKind kind, ObjectNode body, ObjectNode before, List<Option<?>> required) {
        Problems problems = new Problems();
        required.stream()
                .filter(option -> !body.has(option.key()))
                .forEach(option -> problems.add(List.of(option.key()), InvalidValueException.required()));
        Options settings = Options.requested(kind.options(), body, before, problems);
        problems.throwIfAny();
        return settings;
    }

    static Part settled(Part before, Part draft, View view) {
        PartKind kind = draft.kind();
        Part checked = draft.with(kind.settle(draft, view.with(draft)));
        return draft.with(kind.afterEdit(before, checked, view.fields()));
    }

    static Part save(Part part) {
        part.stored().settings = part.settings().toJson().toString();
        ViewLimits.checkLength(part.stored().settings);
        return part;
    }
}
