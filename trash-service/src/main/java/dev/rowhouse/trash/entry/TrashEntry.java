package dev.rowhouse.trash.entry;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.trash.TrashItem;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** Something in the trash, as it is listed. {@link EntryConsumer} makes entries, and a restore or a purge ends them. */
@Entity
@Immutable
@Table(schema = "trash", name = "entry")
public class TrashEntry extends PanacheEntityBase {
    @Id
    public Long id;

    public String itemType;
    public long itemId;
    public long parentItemId;
    public long workspaceId;
    public long applicationId;
    public long tableId;

    @Enumerated(EnumType.STRING)
    public Service owner;

    @Formula("(select u.name from permissions.user_names u where u.user_id = {alias}.user_id)")
    public @Nullable String userName;

    public Instant trashedOn;
    public String name;
    public @Nullable String parentName;
    public String @Nullable [] names;

    /** Set once it is condemned, and so no longer in the trash for any user. */
    public @Nullable Instant purgeDue;

    static Uni<List<TrashEntry>> newestFirst(List<Long> ids) {
        return list("id in ?1 order by id desc", ids);
    }

    static Uni<Optional<TrashEntry>> of(TrashItem item) {
        return find(
                        "itemType = ?1 and itemId = ?2 and parentItemId = ?3 and purgeDue is null",
                        item.type(),
                        item.id(),
                        requireNonNullElse(item.parentId(), 0L))
                .<TrashEntry>firstResult()
                .map(Optional::ofNullable);
    }

    /** The entries of the workspaces, databases and tables that these entries are or are in, from the top down. */
    static Uni<List<TrashEntry>> containersOf(List<TrashEntry> entries) {
        return list(
                """
                itemType = 'workspace' and itemId in ?1
                    or itemType = 'application' and itemId in ?2
                    or itemType = 'table' and itemId in ?3
                order by applicationId, tableId""",
                entries.stream().map(entry -> entry.workspaceId).distinct().toList(),
                entries.stream().map(entry -> entry.applicationId).distinct().toList(),
                entries.stream().map(entry -> entry.tableId).distinct().toList());
    }

    /** The highest of the {@link #containersOf containers} that this is in. */
    Optional<TrashEntry> ancestorAmong(List<TrashEntry> containers) {
        return containers.stream().filter(container -> container.holds(this)).findFirst();
    }

    private boolean holds(TrashEntry other) {
        return !id.equals(other.id)
                && switch (itemType) {
                    case "workspace" -> itemId == other.workspaceId;
                    case "application" -> itemId == other.applicationId;
                    case "table" -> itemId == other.tableId;
                    default -> false;
                };
    }

    Scope scope() {
        return new Scope(workspaceId, applicationId, tableId, itemType.equals("field") ? itemId : 0);
    }
}
