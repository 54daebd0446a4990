package dev.rowhouse.gateway.realtime.herald;

import dev.rowhouse.gateway.realtime.broadcast.PendingSend;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.CloseReason;
import dev.rowhouse.gateway.realtime.client.OutgoingMessage;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Closes the sockets of sign-ins that have ended, the one that caused it included. */
@Singleton
final class SignOutHerald implements Herald {
    @Override
    public Set<String> eventTypes() {
        return Set.of("user_password_changed", "user_deactivated", "user_signed_out");
    }

    @Override
    public Uni<List<PendingSend>> announce(TailedEvent change, ClientRegistry audience) {
        return Async.item(audience.clients().stream()
                .filter(client -> !client.since().includes(change) && ends(change, client.actor()))
                .map(SignOutHerald::disconnect)
                .toList());
    }

    private static boolean ends(TailedEvent change, Actor actor) {
        return !actor.anonymous()
                && actor.userId() == change.detail("user_id")
                && (!change.details().has("sign_in_id") || actor.signInId() == change.detail("sign_in_id"));
    }

    private static PendingSend disconnect(SocketClient client) {
        return () -> {
            client.out().send(OutgoingMessage.of("force_disconnect"));
            client.out().end(CloseReason.NOT_SIGNED_IN);
        };
    }
}
