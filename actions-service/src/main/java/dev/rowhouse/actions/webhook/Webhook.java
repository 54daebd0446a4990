package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Secrets;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A webhook's settings. Its row also holds its place in the {@link WebhookQueue}, which is not mapped. */
@Entity
@DynamicUpdate
@Table(schema = "actions", name = "webhook")
public class Webhook extends PanacheEntityBase {
    private static final int SECRET_BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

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
    public @Nullable Instant failingSince;

    /** Why it is off, if no user switched it off. */
    public @Nullable String offReason;

    /** What a link in a mail about it starts with. */
    public @Nullable String site;

    public Instant createdOn = Instant.now().truncatedTo(ChronoUnit.MICROS);
    public Instant updatedOn = createdOn;

    static String newSecret() {
        byte[] secret = new byte[SECRET_BYTES];
        RANDOM.nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    static Webhook blank(TableId table, Secrets secrets) {
        Webhook webhook = new Webhook();
        webhook.tableId = table.value();
        webhook.resetSecrets(secrets);
        return webhook;
    }

    /** Keeps only what has a meaning beside {@link #includeAllEvents}. */
    void chooseEvents(List<String> chosen, List<Long> watched) {
        events = includeAllEvents ? new String[0] : chosen.stream().distinct().toArray(String[]::new);
        watchedFieldIds = List.of(events).contains(WebhookEvent.ROWS_UPDATED.apiName())
                ? watched.toArray(Long[]::new)
                : new Long[0];
    }

    void resetSecrets(Secrets secrets) {
        headers = secrets.encrypt("{}");
        signingSecret = secrets.encrypt(newSecret());
    }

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
