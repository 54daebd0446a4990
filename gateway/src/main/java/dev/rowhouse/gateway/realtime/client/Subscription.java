package dev.rowhouse.gateway.realtime.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.gateway.realtime.log.PgSnapshot;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.platform.permission.Scope;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A page that a client holds. Holding it proves nothing later on: each message is checked again.
 *
 * @param scope the page's table, or the workspace whose trash it is
 * @param since changes that had been made by then are not sent
 * @param view set for a shared view's page
 */
public record Subscription(
        SocketClient client,
        Topic topic,
        Scope scope,
        PgSnapshot since,
        @Nullable SharedView view) {
    /**
     * A shared view as it was when its page was last admitted.
     *
     * @param fingerprint differs whenever the view's slug, its password or its being shared does
     * @param info what {@code public/info} gave
     */
    public record SharedView(long id, String fingerprint, JsonNode info) {}

    /** Whose rights decide what the page is sent. A shared view is the same for everyone. */
    public Actor reader() {
        return view == null
                ? client.actor()
                : Actor.anonymous(new Visit(view.id(), scope.table(), scope.databaseId(), false, Visit.Door.OPEN));
    }

    public boolean awaits(TailedEvent event) {
        return !since.includes(event) && !client.caused(event);
    }

    public Subscription showing(SharedView now) {
        return new Subscription(client, topic, scope, since, now);
    }

    /** Whether it is no shared view's page, or its view still has the fingerprint that it was opened under. */
    public boolean hasFingerprintAmong(Set<String> fingerprints) {
        return view == null || fingerprints.contains(view.fingerprint());
    }

    public boolean isHeld() {
        return client.holds(topic);
    }
}
