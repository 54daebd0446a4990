package dev.rowhouse.schema.computed;

import static java.util.stream.Collectors.groupingBy;

import dev.rowhouse.model.computed.Dependency;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The SQL for {@code catalog.field_source}, which says whom a change to a table concerns. */
final class FieldSources {
    private FieldSources() {}

    private record Entry(FieldId fieldId, TableId tableId, List<FieldId> fieldIds, boolean readsStamps) {}

    /** Notes what these fields read in linked rows, in place of what was noted. */
    static Sql replace(List<Field> fields) {
        return Sql.of(
                """
                with wanted as (select * from jsonb_populate_recordset(null::catalog.field_source, ?)),
                stale as (
                    delete from catalog.field_source
                    where field_id = any(?) and (field_id, table_id) not in (select field_id, table_id from wanted))
                insert into catalog.field_source as noted select * from wanted
                on conflict (field_id, table_id) do update set field_ids = excluded.field_ids, reads_stamps = excluded.reads_stamps
                where noted is distinct from excluded""",
                Sql.json(fields.stream().flatMap(FieldSources::entriesOf).toList()),
                Sql.ids(fields.stream().map(field -> field.id().value()).toList()));
    }

    private static Stream<Entry> entriesOf(Field field) {
        return Dependency.behind(field)
                .filter(Dependency::linked)
                .collect(groupingBy(Dependency::table))
                .entrySet()
                .stream()
                .map(table -> new Entry(
                        field.id(),
                        table.getKey(),
                        table.getValue().stream()
                                .map(Dependency::field)
                                .sorted(Comparator.comparingLong(FieldId::value))
                                .toList(),
                        table.getValue().stream().anyMatch(Dependency::stamp)));
    }
}
