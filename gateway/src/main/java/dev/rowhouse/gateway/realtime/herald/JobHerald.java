package dev.rowhouse.gateway.realtime.herald;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.gateway.realtime.broadcast.PendingSend;
import dev.rowhouse.gateway.realtime.broadcast.Renderers;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.OutgoingMessage;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.service.Service;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells whoever started a job how it is getting on. */
@Singleton
final class JobHerald implements Herald {
    private final Renderers lookups;

    JobHerald(Renderers lookups) {
        this.lookups = lookups;
    }

    @Override
    public Set<String> eventTypes() {
        return Set.of("job");
    }

    @Override
    public Uni<List<PendingSend>> announce(TailedEvent change, ClientRegistry audience) {
        Map<Actor, List<SocketClient>> bySignIn = UserHerald.clientsOf(change.userId(), change, audience).stream()
                .collect(groupingBy(SocketClient::actor));
        return PendingSend.forEach(
                bySignIn.entrySet(),
                own -> lookups.get(own.getKey(), Service.SCHEMA, "jobs/" + change.detail("job_id") + "/")
                        .map(job ->
                                job
                                        .map(json -> PendingSend.toClients(
                                                own.getValue(), message(change, (ObjectNode) json)))
                                        .stream()
                                        .toList()));
    }

    /** The job may be further on by now. Each message has the state that its event had, so none is skipped. */
    private static JsonNode message(TailedEvent change, ObjectNode job) {
        ObjectNode then = change.details().deepCopy();
        job.setAll(then.retain("state", "progress_percentage"));
        return OutgoingMessage.of(job.path("state").asText().equals("pending") ? "job_started" : "job_updated")
                .set("job", job);
    }
}
