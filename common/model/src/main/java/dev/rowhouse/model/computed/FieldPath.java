package dev.rowhouse.model.computed;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.formula.ReferenceTerms;
import dev.rowhouse.model.formula.Result;
import dev.rowhouse.model.formula.Term;
import dev.rowhouse.model.formula.syntax.Expression.Name;
import dev.rowhouse.model.formula.syntax.Expression.Reference;
import dev.rowhouse.model.formula.syntax.FormulaException;
import dev.rowhouse.model.formula.syntax.FormulaException.Reason;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The fields that one reference leads along: links, if any, and then the field that is read. A link that is read stands
 * for its target's primary field, unless its rows are only counted.
 *
 * @param problem why it ends early
 */
record FieldPath(Reference reference, List<Segment> segments, Optional<FormulaException> problem) {
    /** A field, with the table that it is in. */
    record Segment(TableId table, Field field) {}

    static FieldPath of(Reference reference, TableId table, DeclaredFields fields) {
        List<Segment> segments = new ArrayList<>();
        try {
            walk(reference, table, fields, segments);
            return new FieldPath(reference, segments, Optional.empty());
        } catch (FormulaException problem) {
            return new FieldPath(reference, segments, Optional.of(problem));
        }
    }

    /** The computed field that has to be compiled first. */
    Optional<Segment> prerequisite() {
        return problem.isPresent()
                ? Optional.empty()
                : Optional.of(segments.get(segments.size() - 1))
                        .filter(last -> last.field().is(Trait.COMPUTED));
    }

    Stream<ComputedType.FoundName> names() {
        List<Name> names = reference.names().toList();
        return IntStream.range(0, names.size())
                .mapToObj(place -> new ComputedType.FoundName(
                        names.get(place),
                        segments.stream().skip(place).findFirst().map(Segment::field)));
    }

    /** @param compiled gives the type of the {@link #prerequisite}, unless that is in a circle */
    Stream<Dependency> sources(TableId start, Function<Field, Optional<CompiledType>> compiled) {
        List<Dependency> sources = new ArrayList<>();
        TableId table = start;
        for (Segment segment : segments) {
            Field field = segment.field();
            boolean linked = !sources.isEmpty();
            boolean stamp = field.is(Trait.NO_COLUMN) && field.is(Trait.READ_ONLY) && !field.is(Trait.COMPUTED);
            sources.add(new Dependency(table, field.id(), linked, stamp));
            compiled.apply(field)
                    .ifPresent(computed ->
                            computed.sources().forEach(source -> sources.add(linked ? source.throughLink() : source)));
            if (field.link().isPresent()) {
                table = field.link().get().target();
                sources.add(new Dependency(table, Dependency.ROWS, true, false));
            }
        }
        // The text still names a field that is gone, and that may be one that is hidden.
        Optional<FieldId> gone =
                reference.names().skip(segments.size()).findFirst().flatMap(Name::id);
        if (gone.isPresent()) {
            sources.add(new Dependency(table, gone.get(), !segments.isEmpty(), false));
        }
        return sources.stream();
    }

    /** @throws FormulaException if there is nothing to read */
    Term term(Function<Field, Optional<CompiledType>> compiled) {
        if (problem.isPresent()) {
            throw problem.get();
        }
        Term term = termOf(segments.get(segments.size() - 1).field(), compiled);
        for (int i = segments.size() - 2; i >= 0; i--) {
            term = ReferenceTerms.through(
                    segments.get(i).field(), segments.get(i + 1).field(), term);
        }
        return term;
    }

    private Term termOf(Field field, Function<Field, Optional<CompiledType>> compiled) {
        if (field.is(Trait.SECRET)) {
            throw new FormulaException(
                    reference.span(), "\"" + field.name() + "\" holds passwords, which nothing can read.");
        }
        if (field.is(Trait.COMPUTED)) {
            return compiled.apply(field)
                    .flatMap(CompiledType::result)
                    .map(Result::term)
                    .orElseThrow(() -> new FormulaException(
                            reference.span(), "This uses \"" + field.name() + "\", which has an error."));
        }
        return field.link().isPresent() ? ReferenceTerms.linkedRows(field) : ReferenceTerms.cell(field);
    }

    private static void walk(Reference reference, TableId table, DeclaredFields fields, List<Segment> segments) {
        Field first = fields.find(table, reference.field())
                .orElseThrow(() -> missing(Reason.NO_SUCH_LINK, "The table", reference.field()));
        segments.add(new Segment(table, first));
        if (first.link().isEmpty()
                && (reference.target().isPresent() || reference.use() == Reference.Use.COUNT_OF_LINKS)) {
            throw new FormulaException(
                    Reason.NO_SUCH_LINK,
                    reference.field().span(),
                    "\"" + first.name() + "\" is not a link to a table.");
        }
        Field last = first;
        if (reference.target().isPresent()) {
            TableId target = first.link().orElseThrow().target();
            Name name = reference.target().get();
            last = fields.find(target, name)
                    .orElseThrow(() -> missing(Reason.NO_SUCH_TARGET, "The linked table", name));
            segments.add(new Segment(target, last));
        }
        if (last.link().isPresent() && reference.use() == Reference.Use.VALUES) {
            TableId target = last.link().get().target();
            Field primary = fields.primaryOf(target)
                    .orElseThrow(
                            () -> new FormulaException(reference.span(), "The linked rows have no names to read."));
            segments.add(new Segment(target, primary));
        }
    }

    private static FormulaException missing(Reason reason, String table, Name name) {
        String which = name.text().isEmpty()
                ? name.id().map(id -> id + ".").orElse("without a name or an id.")
                : "\"" + name.text() + "\".";
        return new FormulaException(reason, name.span(), table + " has no field " + which);
    }
}
