package dev.rowhouse.gateway.realtime.client;

import dev.rowhouse.gateway.realtime.log.PgSnapshot;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.platform.caller.Actor;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** An open socket whose credentials were accepted, and the pages that it holds. */
public final class SocketClient {
    public static final int MOST_PAGES = 100;

    private final UUID id = UUID.randomUUID();
    private final Instant connectedOn = Instant.now();
    private final Actor actor;
    private final PgSnapshot since;
    private final SendQueue out;
    private final Map<Topic, Subscription> pages = new ConcurrentHashMap<>();

    /** @param since changes that had been made by then are not sent */
    public SocketClient(Actor actor, PgSnapshot since, SendQueue out) {
        this.actor = actor;
        this.since = since;
        this.out = out;
    }

    public UUID id() {
        return id;
    }

    public Instant connectedOn() {
        return connectedOn;
    }

    public Actor actor() {
        return actor;
    }

    public PgSnapshot since() {
        return since;
    }

    public SendQueue out() {
        return out;
    }

    public boolean awaits(TailedEvent event) {
        return !since.includes(event) && !caused(event);
    }

    public boolean hasRoomFor(Topic topic) {
        return pages.size() < MOST_PAGES || holds(topic);
    }

    boolean caused(TailedEvent event) {
        return id.equals(event.socketId());
    }

    boolean holds(Topic topic) {
        return pages.containsKey(topic.identity());
    }

    Map<Topic, Subscription> pages() {
        return pages;
    }
}
