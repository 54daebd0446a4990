package dev.rowhouse.model.field;

import dev.rowhouse.model.sql.Sql;

/**
 * The Postgres table that holds a link's pairs of rows, as one of its two fields sees it.
 *
 * @param reversed true for the related field, which reads the pairs from their other end
 */
public record JoinTable(long id, boolean reversed) {
    public Sql name() {
        return Sql.of("data.link_" + id);
    }

    /** The column for rows of the field's own table. */
    public Sql near() {
        return Sql.of(reversed ? "target_id" : "source_id");
    }

    public Sql far() {
        return otherSide().near();
    }

    public JoinTable otherSide() {
        return new JoinTable(id, !reversed);
    }

    /** The unique index that allows each row on this side one link. */
    public String singleIndex() {
        return "link_" + id + "_one_per_" + near().text();
    }

    public Sql dropSingleIndex() {
        return Sql.of("drop index if exists data." + singleIndex());
    }

    /** No foreign keys: they would lock the linked rows on every write, and a pair whose row is gone is never shown. */
    public Sql create() {
        return Sql.of("""
                create table ? (source_id bigint, target_id bigint, primary key (source_id, target_id));
                create index on ? (target_id, source_id)""", name(), name());
    }
}
