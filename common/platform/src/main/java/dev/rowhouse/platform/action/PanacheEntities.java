package dev.rowhouse.platform.action;

import io.quarkus.arc.properties.IfBuildProperty;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
@IfBuildProperty(name = "rowhouse.entities", stringValue = "true")
final class PanacheEntities implements LoadedEntities {

    @Override
    public Uni<Void> writeAndForget() {
        return Panache.getSession().chain(session -> session.flush().invoke(session::clear));
    }
}
