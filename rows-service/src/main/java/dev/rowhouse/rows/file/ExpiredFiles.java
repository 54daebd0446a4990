package dev.rowhouse.rows.file;

import dev.rowhouse.files.storage.FileStore;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Deletes temporary files, such as exports, whose time is up. */
@Singleton
record ExpiredFiles(Tenants tenants, FileStore store) {
    @Scheduled(
            every = "${rowhouse.files.sweep:10m}",
            delayed = "${rowhouse.files.sweep:2m}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> delete() {
        return tenants.forEach("Deleting expired files", store::deleteExpired);
    }
}
