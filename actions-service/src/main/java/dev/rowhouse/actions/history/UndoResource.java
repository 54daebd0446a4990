package dev.rowhouse.actions.history;

import dev.rowhouse.platform.action.Step;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Singleton
@Path("/api/user")
@Tag(name = "Undo and redo")
public final class UndoResource {
    private final UndoRedo undoRedo;

    UndoResource(UndoRedo undoRedo) {
        this.undoRedo = undoRedo;
    }

    public record StepRequest(@NotNull @Valid Scopes scopes) {}

    @PATCH
    @Path("undo")
    public Uni<StepReport> undo(StepRequest request) {
        return undoRedo.step(Caller.current(), Step.Direction.UNDO, request.scopes());
    }

    @PATCH
    @Path("redo")
    public Uni<StepReport> redo(StepRequest request) {
        return undoRedo.step(Caller.current(), Step.Direction.REDO, request.scopes());
    }
}
