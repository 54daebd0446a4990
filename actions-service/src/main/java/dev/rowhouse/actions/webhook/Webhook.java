package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.hibernate.annotations.DynamicUpdate;

/** A webhook's settings. Its row also holds its place in the {@link DeliveryQueue}, which is not mapped. */
@Entity
@DynamicUpdate
@Table(schema = "actions", name = "webhook")
public class Webhook extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public @SuppressWarnings("NullAway.Init") Long id;

    public long tableId;

    /** The user whose rights decide what is sent. */
    public long readerId;

    public String name = "";
    public String url = "";
    public String requestMethod = "POST";

    /** Encrypted JSON. */
    public String headers = "";

    /** Encrypted. */
    public String signingSecret = "";

    public boolean useUserFieldNames = true;
    public boolean includeAllEvents = true;
    public String[] events = {};
    public Long[] watchedFieldIds = {};
    public boolean active = true;
    public int failedTriggers;
    public Instant createdOn = Instant.now().truncatedTo(ChronoUnit.MICROS);
    public Instant updatedOn = createdOn;

    static RowhouseException missing(long id) {
        return ErrorCode.ERROR_TABLE_WEBHOOK_DOES_NOT_EXIST.because(
                "Webhook " + id + " does not exist, or its table is in the trash.");
    }

    static Uni<Webhook> lock(long id) {
        return Webhook.<Webhook>findById(id, LockModeType.PESSIMISTIC_WRITE)
                .onItem()
                .ifNull()
                .failWith(() -> missing(id));
    }
}
