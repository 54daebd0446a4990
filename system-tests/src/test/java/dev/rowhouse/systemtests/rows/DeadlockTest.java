package dev.rowhouse.systemtests.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import org.junit.jupiter.api.Test;

class DeadlockTest extends SystemTest {
    /** Which side of a real deadlock loses is a race, so a trigger fails the first attempt as Postgres would. */
    @Test
    void aWriteThatLosesADeadlockIsMadeAgainAndOnce() {
        Table table = newTable("one");
        String name = "public.deadlock_" + table.id();
        rowhouse.sql().execute("""
                create sequence %1$s;
                create function %1$s() returns trigger language plpgsql as $$
                begin
                    if nextval('%1$s') = 1 then raise deadlock_detected; end if;
                    return null;
                end $$;
                create trigger deadlock after insert on %2$s execute function %1$s()""".formatted(name, table.sqlName()));

        table.createRow("Name", "two");

        assertThat(rowhouse.sql().column("select last_value from " + name)).containsExactly("2");
        rowhouse.sql().execute("drop function %1$s cascade; drop sequence %1$s".formatted(name));
        assertThat(table.names()).containsExactly("one", "two");
    }
}
