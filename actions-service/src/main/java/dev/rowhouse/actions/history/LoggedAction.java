package dev.rowhouse.actions.history;

import dev.rowhouse.platform.action.Step;
import dev.rowhouse.platform.service.Service;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** Written from events and by expiry, in SQL. The params stay in the database, where the owner reads them. */
@Entity
@Immutable
@Table(schema = "actions", name = "action")
public class LoggedAction extends PanacheEntityBase {

    @Id
    public Long id;

    public long userId;
    public @Nullable String clientSessionId;
    public @Nullable UUID groupId;
    public String type;
    public String scope;

    @Enumerated(EnumType.STRING)
    public Service owner;

    @Column(name = "turn")
    public int version;

    public @Nullable Long undoneBy;
    public boolean inEffect;
    public boolean forgotten;

    /** Whether a step in this direction has anything to do. It has not if the step the other way was skipped. */
    boolean awaits(Step.Direction direction) {
        return inEffect == (direction == Step.Direction.UNDO);
    }
}
