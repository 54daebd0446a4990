package dev.rowhouse.gateway.realtime.herald;

import dev.rowhouse.gateway.realtime.broadcast.PendingSend;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;

/** Turns some types of event into messages. An implementation is a {@code @Singleton}. */
public interface Herald {
    Set<String> eventTypes();

    /**
     * Works out who is to be told what, and sends nothing itself: if it fails, it can be asked again. It calls no
     * service when nobody listens.
     */
    Uni<List<PendingSend>> announce(TailedEvent change, ClientRegistry audience);
}
