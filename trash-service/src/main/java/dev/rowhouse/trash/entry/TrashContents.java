package dev.rowhouse.trash.entry;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.platform.web.Page;
import dev.rowhouse.platform.web.Paging;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Answers what is in the trash. */
@Singleton
record TrashContents(
        Database database, TrashAccess access, TrashVisibility visibleEntries, Restorability restorability) {
    Uni<Page<EntryJson>> list(Caller caller, TrashRange range, Paging paging) {
        return access.open(caller, range)
                .chain(visibility -> visibleEntries
                        .narrow(caller, visibility, range.condition())
                        .chain(condition ->
                                database.snapshot(() -> page(condition, count(range, visibility, condition), paging)))
                        .chain(page -> restorability
                                .of(caller, range.workspaceId(), page.results())
                                .chain(verdicts -> describe(caller, visibility, page, verdicts))));
    }

    private static Sql count(TrashRange range, Visibility visibility, Sql condition) {
        return visibility.unrestricted()
                ? range.count()
                : Sql.of("select count(*) from trash.entry where ?", condition);
    }

    private Uni<Page<TrashEntry>> page(Sql condition, Sql count, Paging paging) {
        Sql query = Sql.of(
                "select (?), array(select id from trash.entry where ? order by id desc offset ? limit ?)",
                count,
                condition,
                paging.offset(),
                Sql.literal(paging.size()));
        return database.one(query, row -> row)
                .chain(row -> TrashEntry.newestFirst(List.of(row.getArrayOfLongs(1)))
                        .map(entries -> new Page<>(paging, row.getLong(0), entries)));
    }

    private Uni<Page<EntryJson>> describe(
            Caller caller, Visibility visibility, Page<TrashEntry> page, Restorability.Verdicts verdicts) {
        return visibleEntries
                .withHiddenNames(caller, visibility, page.results())
                .map(hidden -> page.results().stream()
                        .map(entry -> EntryJson.of(entry, !hidden.contains(entry.tableId), verdicts))
                        .toList())
                .map(entries -> new Page<>(page.count(), page.next(), page.previous(), entries));
    }
}
