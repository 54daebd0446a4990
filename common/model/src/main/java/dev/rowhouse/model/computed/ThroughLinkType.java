package dev.rowhouse.model.computed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.formula.syntax.Expression;
import dev.rowhouse.model.formula.syntax.Span;
import java.util.List;
import java.util.stream.Stream;

/** A type that is a formula over one link, put together from options. */
abstract class ThroughLinkType extends ComputedType {
    private final List<FieldPointer> pointers;

    /** @param pointers to the link, and perhaps to a field beyond it */
    ThroughLinkType(String name, FieldPointer... pointers) {
        super(name);
        this.pointers = List.of(pointers);
    }

    @Override
    public List<Option<?>> definition() {
        return pointers.stream()
                .<Option<?>>flatMap(pointer -> Stream.of(pointer.id(), pointer.name()))
                .toList();
    }

    @Override
    public Object meaning(Options options) {
        return pointers.stream().map(pointer -> options.get(pointer.id())).toList();
    }

    @Override
    void updateNames(ObjectNode options, List<FoundName> names) {
        for (int i = 0; i < names.size(); i++) {
            FieldPointer pointer = pointers.get(i);
            names.get(i).field().ifPresent(field -> pointer.point(options, field));
        }
    }

    @Override
    void forgetReplaced(ObjectNode options, JsonNode request, JsonNode before) {
        pointers.forEach(pointer -> pointer.forgetReplaced(options, before));
    }

    Expression.Reference reference(Options options, Expression.Reference.Use use) {
        return new Expression.Reference(
                pointers.get(0).in(options),
                pointers.stream().skip(1).findFirst().map(target -> target.in(options)),
                use,
                Span.NONE);
    }
}
