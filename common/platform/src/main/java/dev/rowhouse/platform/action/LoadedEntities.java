package dev.rowhouse.platform.action;

import io.smallrye.mutiny.Uni;

/** A group's actions share a transaction. Each must find the entities as a request of its own would. */
interface LoadedEntities {

    Uni<Void> writeAndForget();
}
