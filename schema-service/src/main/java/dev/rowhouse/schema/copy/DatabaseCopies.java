package dev.rowhouse.schema.copy;

import static dev.rowhouse.schema.application.ApplicationRef.Type.APPLICATION_CREATED;

import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.application.ApplicationRef;
import dev.rowhouse.schema.application.Applications;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.kind.CopySource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;

/** Makes a new database of a workspace from another, or from a snapshot. */
@Singleton
public final class DatabaseCopies {
    private final Drafts drafts;
    private final Catalog catalog;
    private final Copier copier;
    private final Applications applications;
    private final EventLog events;

    DatabaseCopies(Drafts drafts, Catalog catalog, Copier copier, Applications applications, EventLog events) {

        this.drafts = drafts;
        this.catalog = catalog;
        this.copier = copier;
        this.applications = applications;
        this.events = events;
    }

    /** Whoever copies a database must be allowed to create one, beside what they may do to the source. */
    public Uni<Catalog.Place> admit(Caller caller, Scope source) {
        return catalog.workspace(caller, Operation.CREATE_DATABASE, source.workspaceId());
    }

    /** Finishes the job with the new database under this key of its report. */
    public Uni<Void> copy(
            Job job, CopySource source, String name, ActionType<ApplicationRef> action, String reportKey) {
        // The caller is admitted again at the end, which also says what they see of the copy.
        return copier.copy(
                job,
                source,
                draft -> admit(job.caller(), source.scope())
                        .chain(place -> copier.publish(
                                draft,
                                () -> drafts.show(draft.scope(), name)
                                        .call(copy -> events.append(
                                                job.caller(),
                                                ApplicationRef.event(APPLICATION_CREATED, copy)
                                                        .as(copy.action(action))))
                                        .chain(copy -> applications.describe(place, copy.id))
                                        .chain(copy -> job.finish(Map.of(reportKey, copy))))));
    }
}
