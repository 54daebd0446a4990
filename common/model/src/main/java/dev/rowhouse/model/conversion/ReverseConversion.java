package dev.rowhouse.model.conversion;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.field.NumberingType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.sql.Sql;
import java.util.Optional;

/**
 * The way back from a conversion, as SQL. A cell that still holds what the conversion wrote gets exactly its former
 * value; one that has been edited since is converted. Redo is the way back from an undo, so this serves both.
 *
 * @param conversion from the field as it is now to the field as it was
 * @param kept the table that {@link Conversion#worthKeeping} filled, if there was anything to keep
 */
public record ReverseConversion(Conversion conversion, Optional<Sql> kept) {
    private static final Sql NOTHING_KEPT =
            Sql.of("(select null::bigint as row_id, null::text as before, null::text as after where false)");

    public boolean changesCells() {
        return kept.isPresent() || conversion.changesCells();
    }

    /** Like {@link Conversion#outcome}. */
    public Sql outcome() {
        // Nobody can have edited a read-only cell, though its value may have moved on.
        Sql untouched = conversion.before().is(Trait.READ_ONLY)
                ? Sql.of("kept.row_id is not null")
                : Sql.of("(kept.row_id is not null and kept.after is not distinct from ?)", cellToCompare());
        return Sql.of(
                """
                select plain.id, plain.trashed, plain.old, plain.stored, ? as restored, case when ? then ? else ? end as new
                from (?) plain left join ? kept on kept.row_id = plain.id offset 0""",
                untouched,
                // Nor is there anything to convert an edit into, if the former type fills its own cells.
                conversion.after().is(Trait.READ_ONLY) ? Sql.of("kept.row_id is not null") : untouched,
                conversion.after().fromStoredForm(Sql.of("kept.before")),
                otherCells(),
                conversion.outcome(),
                keptCells());
    }

    /** A query for the ids of the live rows in which someone has since written what the way back would wipe out. */
    public Optional<Sql> editsLost() {
        Field now = conversion.before();
        if (now.is(Trait.READ_ONLY) || !conversion.changesCells()) {
            return Optional.empty();
        }
        return Optional.of(Sql.of(
                "select id from (?) outcome where ? and ?",
                outcome(),
                imperfectEdit(),
                conversion.after().is(Trait.READ_ONLY) ? Sql.TRUE : Sql.of("coalesce(new::text, '') = ''")));
    }

    /** A condition for the rows {@link Conversion#ROW} in which someone has since written what the way back cannot wholly keep. */
    public Sql imperfectEdits() {
        return conversion.before().is(Trait.READ_ONLY)
                ? Sql.FALSE
                : Sql.of("r.id in (select id from (?) outcome where ?)", outcome(), imperfectEdit());
    }

    /** An untouched cell was either kept, or survives being converted there and back. A default is nobody's edit. */
    private Sql imperfectEdit() {
        Field now = conversion.before();
        return Sql.of(
                "not trashed and not restored and ? is not null and old is distinct from ? and ?",
                now.unlessEmpty(Sql.of("old")),
                defaultOf(now),
                conversion.isCellByCell() ? conversion.doesNotSurvive() : Sql.TRUE);
    }

    private Sql cellToCompare() {
        return conversion
                .before()
                .link()
                .map(ReverseConversion::withoutStrayLinks)
                .orElse(Sql.of("plain.stored"));
    }

    /** A link that was made since, from a row that is now in the trash, is no edit: undoing that row leaves one. */
    private static Sql withoutStrayLinks(Link link) {
        return Sql.of("""
                (select array_agg(far order by far)::text from unnest(plain.stored::bigint[]) far
                 where far = any(kept.after::bigint[]) or exists (select from ? linked where linked.id = far and not linked.trashed))""", link.target().table());
    }

    private Sql otherCells() {
        Field target = conversion.after();
        if (!conversion.changesCells()) {
            return Sql.of("plain.old");
        }
        if (target.type() instanceof NumberingType) {
            return Sql.of(
                    "(select coalesce(max(before::bigint), 0) from ? numbers) + row_number() over (partition by kept.row_id is null order by plain.id)",
                    keptCells());
        }
        // What the server put into a row added since is nobody's edit.
        return conversion.before().is(Trait.READ_ONLY) && !target.is(Trait.READ_ONLY)
                ? defaultOf(target)
                : Sql.of("plain.new");
    }

    private Sql keptCells() {
        return kept.orElse(NOTHING_KEPT);
    }

    private static Sql defaultOf(Field field) {
        return field.fromStoredForm(Sql.literal(field.type().defaultValue(field)));
    }
}
