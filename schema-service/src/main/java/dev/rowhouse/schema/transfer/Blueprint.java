package dev.rowhouse.schema.transfer;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.model.type.select.SelectType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.archive.ApplicationOutline;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.copy.IdKind;
import dev.rowhouse.schema.kind.IdMap;
import dev.rowhouse.schema.view.type.ViewTypes;
import io.smallrye.mutiny.Uni;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Decides which of a database's fields and views can come, pairs the ends of its links, and gives everything a new id. */
public final class Blueprint {
    /** Types that Rowhouse lacks, and whose cells another type can hold. */
    private static final Map<String, String> STAND_INS = Map.of("ai", "long_text");

    private final List<TableOutline> tables;
    private final Map<String, FieldType> fieldTypes;
    private final Set<Long> tableIds;
    private final Map<IdKind, Set<Long>> originals = new EnumMap<>(IdKind.class);
    private final Map<Long, End> ends = new LinkedHashMap<>();
    private final Map<Long, Long> tablesOfViews = new HashMap<>();
    private final IdMap ids = new IdMap();

    /** A link field, and its place among them in the file. */
    public record End(TableOutline table, TableOutline.FieldHead field, int place) {}

    Blueprint(ApplicationOutline database, FieldTypes fieldTypes, ViewTypes viewTypes) {
        this.tables = database.tables();
        this.fieldTypes = fieldTypes.all().stream().collect(toMap(FieldType::name, type -> type));
        this.tableIds = tables.stream().map(TableOutline::id).collect(toSet());
        for (TableOutline table : tables) {
            note(IdKind.TABLE, table.id(), table);
            table.fields().stream().filter(this::comes).forEach(field -> noteField(table, field));
            if (primaryOf(table).isEmpty()) {
                note(IdKind.FIELD, addedPrimaryOf(table), table);
            }
            table.views().stream()
                    .filter(view -> viewTypes.has(view.type()))
                    .limit(Limits.VIEWS_PER_TABLE)
                    .forEach(view -> noteView(table, view));
        }
        ends.values().stream()
                .filter(this::isOlder)
                .forEach(end -> note(IdKind.JOIN_TABLE, end.field().id(), end.table()));
    }

    /** Takes the new ids from the catalog's sequences. */
    Uni<Void> reserveIds(Database database) {
        return Async.inTurn(
                        originals.entrySet(),
                        kind -> reserve(database, kind.getKey(), kind.getValue().size())
                                .invoke(fresh -> kind.getValue()
                                        .forEach(original -> ids.put(kind.getKey(), original, fresh.next()))))
                .invoke(originals::clear);
    }

    static Uni<Iterator<Long>> reserve(Database database, IdKind kind, long count) {
        return database.one(
                Sql.of("select array(select ? from generate_series(1, ?::bigint))", kind.nextId(), count),
                row -> Arrays.asList(row.getArrayOfLongs(0)).iterator());
    }

    public List<TableOutline> tables() {
        return tables;
    }

    public IdMap ids() {
        return ids;
    }

    public Optional<FieldType> typeOf(TableOutline.FieldHead field) {
        return Optional.ofNullable(fieldTypes.get(STAND_INS.getOrDefault(field.type(), field.type())));
    }

    public boolean comes(TableOutline.FieldHead field) {
        return typeOf(field).isPresent() && (!isLink(field) || tableIds.contains(field.linkedTable()));
    }

    /** The one that the file names if it can be, or else the first that can. */
    public Optional<TableOutline.FieldHead> primaryOf(TableOutline table) {
        return table.fields().stream()
                .filter(field -> typeOf(field).filter(FieldType::canBePrimary).isPresent())
                .min(Comparator.comparing(field -> !field.primary()));
    }

    /** Stands in for the id in the file of the field that a table gets if none of its own can be primary. */
    public static long addedPrimaryOf(TableOutline table) {
        return -1 - table.id();
    }

    public boolean isViewOf(long view, long table) {
        return Objects.equals(tablesOfViews.get(view), table);
    }

    public Collection<End> links() {
        return ends.values();
    }

    public Optional<End> endOf(TableOutline.FieldHead field) {
        return Optional.ofNullable(ends.get(field.id()));
    }

    /** Two fields are one link only if each names the other and leads to its table. */
    public Optional<End> otherEnd(End end) {
        return Optional.ofNullable(ends.get(end.field().relatedField()))
                .filter(other -> other.field().id() != end.field().id()
                        && other.field().relatedField() == end.field().id()
                        && other.field().linkedTable() == end.table().id()
                        && other.table().id() == end.field().linkedTable());
    }

    /** The older end is the one that somebody made, and the other its related field. */
    public boolean isOlder(End end) {
        return otherEnd(end)
                .filter(other -> other.field().id() < end.field().id())
                .isEmpty();
    }

    /** Whether it is met first in the file, and so must make the join table. */
    boolean isEarlier(End end) {
        return otherEnd(end).filter(other -> other.place() < end.place()).isEmpty();
    }

    public JoinTable pairsOf(End end) {
        End older = isOlder(end) ? end : otherEnd(end).orElseThrow();
        return new JoinTable(ids.get(IdKind.JOIN_TABLE, older.field().id()), !isOlder(end));
    }

    private boolean isLink(TableOutline.FieldHead field) {
        return typeOf(field).filter(type -> type instanceof LinkFieldType).isPresent();
    }

    private void noteField(TableOutline table, TableOutline.FieldHead field) {
        note(IdKind.FIELD, field.id(), table);
        if (typeOf(field).orElseThrow() instanceof SelectType) {
            field.optionIds().forEach(option -> note(IdKind.SELECT_OPTION, option, table));
        }
        if (isLink(field)) {
            ends.put(field.id(), new End(table, field, ends.size()));
        }
    }

    private void noteView(TableOutline table, TableOutline.ViewHead view) {
        note(IdKind.VIEW, view.id(), table);
        tablesOfViews.put(view.id(), table.id());
    }

    private void note(IdKind kind, long id, TableOutline table) {
        if (!originals.computeIfAbsent(kind, absent -> new TreeSet<>()).add(id)) {
            throw ExportFormat.invalid(
                    "The " + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " id " + id
                            + " is used twice, the second time in the table " + ExportFormat.quote(table.name()) + ".");
        }
    }
}
