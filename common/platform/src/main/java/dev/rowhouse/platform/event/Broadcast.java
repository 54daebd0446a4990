package dev.rowhouse.platform.event;

import dev.rowhouse.platform.service.Service;
import java.util.List;

/**
 * How an event reaches sockets. It is stored with the event, so the gateway needs no list of types.
 *
 * @param renderer the service that writes its messages
 */
public record Broadcast(Service renderer, List<Channel> channels) {
    public static Broadcast of(Service renderer, Channel... channels) {
        return new Broadcast(renderer, List.of(channels));
    }
}
