package dev.rowhouse.gateway.realtime.client;

import dev.rowhouse.gateway.realtime.log.Change;
import dev.rowhouse.gateway.realtime.log.Snapshot;
import dev.rowhouse.platform.caller.Actor;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** An open socket whose credentials were accepted, and the pages that it holds. */
public final class Client {
    public static final int MOST_PAGES = 100;

    private final UUID id = UUID.randomUUID();
    private final Instant connectedOn = Instant.now();
    private final Actor actor;
    private final Snapshot since;
    private final Outflow out;
    private final Map<Topic, Subscription> pages = new ConcurrentHashMap<>();

    /** @param since changes that had been made by then are not sent */
    public Client(Actor actor, Snapshot since, Outflow out) {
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

    public Snapshot since() {
        return since;
    }

    public Outflow out() {
        return out;
    }

    public boolean awaits(Change change) {
        return !since.includes(change) && !caused(change);
    }

    public boolean hasRoomFor(Topic topic) {
        return pages.size() < MOST_PAGES || holds(topic);
    }

    boolean caused(Change change) {
        return id.equals(change.cause());
    }

    boolean holds(Topic topic) {
        return pages.containsKey(topic.identity());
    }

    Map<Topic, Subscription> pages() {
        return pages;
    }
}
