package dev.rowhouse.model.computed;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.field.BlankField;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.formula.FormulaLimits;
import dev.rowhouse.model.formula.Result;
import dev.rowhouse.model.formula.syntax.FormulaException;
import dev.rowhouse.model.formula.syntax.Span;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Compiles computed fields, each after those that it uses. The outcome rests on nothing but the fields that it is given,
 * so leaving out those that are hidden from a reader gives what that reader may see.
 */
public final class FieldGraph {
    private static final String TOO_MANY_STEPS =
            "A table's computed fields take " + FormulaLimits.STEPS_PER_TABLE + " steps at most, all together.";

    private final DeclaredFields fields;
    private final Map<FieldId, Field> compiled = new HashMap<>();

    public FieldGraph(DeclaredFields fields) {
        this.fields = fields;
    }

    /** Whether the field's cells, or the names in them, are worked out. */
    public static boolean concerns(Field field) {
        return field.link().map(Link::targetPrimary).orElse(field).is(Trait.COMPUTED);
    }

    /** The table's fields, ready to be read. */
    public List<Field> fieldsOf(TableId table) {
        List<Field> ready = new ArrayList<>();
        int steps = 0;
        for (Field declared : fields.fieldsOf(table)) {
            Field field = concerns(declared) ? ready(table, declared) : declared;
            int more = CompiledType.of(field)
                    .flatMap(CompiledType::result)
                    .map(Result::steps)
                    .orElse(0);
            if (steps + more > FormulaLimits.STEPS_PER_TABLE) {
                ready.add(Compilation.asBroken(field, new FormulaException(Span.NONE, TOO_MANY_STEPS)));
            } else {
                ready.add(field);
                steps += more;
            }
        }
        return ready;
    }

    private Field ready(TableId table, Field field) {
        return field.link()
                .map(link -> field.with(link.showing(link.visibility(), primaryOf(link.target()))))
                .orElseGet(() -> compile(table, field));
    }

    private Field primaryOf(TableId table) {
        return fields.primaryOf(table)
                .map(primary -> primary.is(Trait.COMPUTED) ? compile(table, primary) : primary)
                .orElse(BlankField.INSTANCE);
    }

    /** Depth first, on a stack of its own, since a chain can be longer than Java's stack allows. */
    private Field compile(TableId table, Field wanted) {
        Deque<Compilation> open = new ArrayDeque<>();
        visit(new FieldPath.Segment(table, wanted), open);
        while (!open.isEmpty()) {
            open.element().nextPrerequisite().ifPresentOrElse(next -> visit(next, open), () -> finish(open.pop()));
        }
        return requireNonNull(compiled.get(wanted.id()));
    }

    private void visit(FieldPath.Segment segment, Deque<Compilation> open) {
        FieldId id = segment.field().id();
        if (compiled.containsKey(id)) {
            return;
        }
        if (open.stream().noneMatch(waiting -> waiting.id().equals(id))) {
            open.push(new Compilation(segment.table(), segment.field(), fields));
            return;
        }
        FieldId used = id;
        for (Compilation member : open) {
            member.markCircular(used);
            used = member.id();
            if (used.equals(id)) {
                break;
            }
        }
    }

    private void finish(Compilation compilation) {
        compiled.put(
                compilation.id(),
                compilation.finish(
                        used -> Optional.ofNullable(compiled.get(used.id())).flatMap(CompiledType::of)));
    }
}
