package dev.rowhouse.gateway.realtime.herald;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.gateway.realtime.client.Audience;
import dev.rowhouse.gateway.realtime.client.Client;
import dev.rowhouse.gateway.realtime.client.Message;
import dev.rowhouse.gateway.realtime.log.Change;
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
    private final Lookups lookups;

    JobHerald(Lookups lookups) {
        this.lookups = lookups;
    }

    @Override
    public Set<String> eventTypes() {
        return Set.of("job");
    }

    @Override
    public Uni<List<Delivery>> announce(Change change, Audience audience) {
        Map<Actor, List<Client>> bySignIn =
                UserHerald.clientsOf(change.userId(), change, audience).stream().collect(groupingBy(Client::actor));
        return Delivery.forEach(
                bySignIn.entrySet(),
                own -> lookups.get(own.getKey(), Service.SCHEMA, "jobs/" + change.detail("job_id") + "/")
                        .map(job ->
                                job
                                        .map(json ->
                                                Delivery.toClients(own.getValue(), message(change, (ObjectNode) json)))
                                        .stream()
                                        .toList()));
    }

    /** The job may be further on by now. Each message has the state that its event had, so none is skipped. */
    private static JsonNode message(Change change, ObjectNode job) {
        ObjectNode then = change.details().deepCopy();
        job.setAll(then.retain("state", "progress_percentage"));
        return Message.of(job.path("state").asText().equals("pending") ? "job_started" : "job_updated")
                .set("job", job);
    }
}
