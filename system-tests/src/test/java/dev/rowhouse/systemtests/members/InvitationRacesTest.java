package dev.rowhouse.systemtests.members;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.User;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InvitationRacesTest extends SystemTest {
    private static final int AT_ONCE = 6;

    /** Accepting deletes the invitation, and deletions of one kind of entity must not hold each other up. */
    @Test
    void invitationsThatAreAcceptedAtOnceAllSucceed() {
        User ada = signUp("Ada");
        User bo = signUp("Bo");
        for (int round = 0; round < 10; round++) {
            List<Invitation> invitations = Stream.generate(
                            () -> Invitation.send(ada.createWorkspace("Shop"), bo.email()))
                    .limit(AT_ONCE)
                    .toList();

            inParallel(AT_ONCE, number -> invitations.get(number).acceptAs(bo).ok());
        }

        assertThat(bo.api().get("workspaces/").ok()).hasSize(10 * AT_ONCE);
    }
}
