package dev.rowhouse.systemtests.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.Step;
import org.junit.jupiter.api.Test;

class PasswordUndoTest extends SharedPosts {
    @Test
    void undoLeavesThePasswordOfASharedView() {
        view.change("public_view_password", "open sesame").ok();

        Step step = view.undo();

        step.wasSkipped();
        assertThat(step.body().get("detail").asText()).contains("password");
        assertLocked();
    }

    @Test
    void soDoesRedo() {
        view.change("public_view_password", "open sesame").ok();
        view.change("public_view_password", "").ok();
        view.undo().did("update_view");

        view.redo().wasSkipped();

        assertLocked();
    }

    @Test
    void undoDoesNotShareAViewAgainThatHasLostItsPassword() {
        view.change("public_view_password", "open sesame").ok();
        view.change("public", false).ok();
        view.inNewTab().change("public_view_password", "").ok();

        view.undo().wasSkipped();

        visit(view.slug() + "/public/info/").hasStatus(404);
    }

    private void assertLocked() {
        visit(view.slug() + "/public/info/").hasStatus(401);
    }
}
