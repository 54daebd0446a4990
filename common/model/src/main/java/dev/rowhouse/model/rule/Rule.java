package dev.rowhouse.model.rule;

import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import java.util.List;

/** Something that must hold for a table's live rows. Rows in the trash are exempt until they come back. */
public sealed interface Rule {
    /** Its name in Postgres, by which a violation is recognised. */
    String name();

    /** What it demands, as a sentence without its full stop. */
    String demand();

    /** A query for the ids of the rows that break it. */
    Sql violatingRows();

    /** DDL that has Postgres enforce it. */
    Sql enforce();

    Sql drop();

    /** A condition on each row. */
    record Check(TableId table, String name, String demand, Sql condition) implements Rule {
        @Override
        public Sql violatingRows() {
            return Sql.of("select id from ? where not trashed and not (?)", table.table(), condition);
        }

        @Override
        public Sql enforce() {
            return Sql.of("alter table ? add constraint " + name + " check (trashed or ?)", table.table(), condition);
        }

        @Override
        public Sql drop() {
            return Sql.of("alter table ? drop constraint if exists " + name, table.table());
        }
    }

    /** No two rows have the same keys. A row with a null among them clashes with none. */
    record Unique(TableId table, String name, String demand, List<Sql> keys) implements Rule {
        @Override
        public Sql violatingRows() {
            return Sql.of("""
                    select id from (select id, count(*) over (partition by ?) as alike from ? where ?) counted
                    where alike > 1""", keyList(), table.table(), counted());
        }

        @Override
        public Sql enforce() {
            return Sql.of("create unique index " + name + " on ? (?) where ?", table.table(), keyList(), counted());
        }

        @Override
        public Sql drop() {
            return Sql.of("drop index if exists data." + name);
        }

        private Sql keyList() {
            return Sql.list(keys.stream().map(key -> Sql.of("(?)", key)));
        }

        private Sql counted() {
            return Sql.of("not trashed?", Sql.each(keys, key -> Sql.of(" and ? is not null", key)));
        }
    }

    /** Each row has one link at most. */
    record SingleLink(TableId table, String demand, JoinTable pairs, TableId target) implements Rule {
        @Override
        public String name() {
            return pairs.singleIndex();
        }

        @Override
        public Sql violatingRows() {
            return Sql.of("""
                    select own.id from ? pair join ? own on own.id = pair.? join ? linked on linked.id = pair.?
                    where not own.trashed and not linked.trashed group by own.id having count(*) > 1""", pairs.name(), table.table(), pairs.near(), target.table(), pairs.far());
        }

        /** An index cannot see what is in the trash, so surplus links from or to trashed rows have to go. */
        @Override
        public Sql enforce() {
            return Sql.of(
                    "delete from ? where (source_id, target_id) in (?); create unique index ? on ? (?)",
                    pairs.name(),
                    surplus(pairs, target),
                    Sql.of(name()),
                    pairs.name(),
                    pairs.near());
        }

        /** A query for the pairs beyond each row's first. */
        public static Sql surplus(JoinTable pairs, TableId target) {
            return Sql.of("""
                    select source_id, target_id from (
                        select pair.*, row_number() over (partition by pair.? order by linked.trashed, linked.id) as place
                        from ? pair left join ? linked on linked.id = pair.?) ranked
                    where place > 1""", pairs.near(), pairs.name(), target.table(), pairs.far());
        }

        @Override
        public Sql drop() {
            return pairs.dropSingleIndex();
        }
    }

    /** Each row has a link. Postgres cannot enforce that, so rows-service does when the cell is written. */
    record RequiredLink(TableId table, String name, String demand, Sql cell) implements Rule {
        @Override
        public Sql violatingRows() {
            return Sql.of("select id from ? r where not trashed and ? is null", table.table(), cell);
        }

        @Override
        public Sql enforce() {
            return Sql.EMPTY;
        }

        @Override
        public Sql drop() {
            return Sql.EMPTY;
        }
    }
}
