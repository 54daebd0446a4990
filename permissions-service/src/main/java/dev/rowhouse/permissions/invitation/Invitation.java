package dev.rowhouse.permissions.invitation;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.permissions.chain.Role;
import dev.rowhouse.permissions.role.AssignedRole;
import dev.rowhouse.permissions.user.Account;
import dev.rowhouse.permissions.user.EntityWithId;
import dev.rowhouse.permissions.workspace.Workspace;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.trash.TrashState;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** An open invitation. Answering or withdrawing it deletes it. */
@Entity
@DynamicUpdate
@Table(schema = "permissions", name = "invitation")
public class Invitation extends EntityWithId {
    /** An invitation is hidden while its workspace is in the trash. */
    private static final String VISIBLE =
            "from Invitation i join fetch i.workspace join fetch i.invitedBy where i.workspace.state = LIVE and ";

    @ManyToOne(optional = false)
    public Workspace workspace;

    @ManyToOne(optional = false)
    public Account invitedBy;

    /** In lower case. */
    public String email;

    @Enumerated(EnumType.STRING)
    public Role role;

    /** The role on the whole workspace that the newcomer starts with, if any. */
    @Enumerated(EnumType.STRING)
    public @Nullable AssignedRole assignedRole;

    /** It may name a team that has been deleted since. */
    public Long[] teamIds = {};

    /** Null if no mail was sent. */
    @Enumerated(EnumType.STRING)
    public @Nullable MailState mailState;

    public String message;
    public Instant createdOn = Instant.now().truncatedTo(ChronoUnit.MICROS);

    static Uni<Invitation> withId(long id) {
        return firstOrFail(find(VISIBLE + "i.id = ?1", id), () -> missing(id));
    }

    /** The workspace's invitation for this address, or else a new one that is not yet stored. */
    static Uni<Invitation> forAddress(Workspace workspace, String email) {
        Invitation fresh = new Invitation();
        fresh.workspace = workspace;
        fresh.email = email;
        return find(VISIBLE + "i.workspace.id = ?1 and i.email = ?2", workspace.id, email)
                .<Invitation>firstResult()
                .replaceIfNullWith(fresh);
    }

    static Uni<List<Invitation>> ofWorkspace(long workspaceId) {
        return list(VISIBLE + "i.workspace.id = ?1 order by i.id", workspaceId);
    }

    static Uni<List<Invitation>> addressedTo(String email) {
        return list(VISIBLE + "i.email = ?1 order by i.id", email);
    }

    /** Invitations change under their workspace's lock, so this reads the invitation only once it holds that. */
    static Uni<Invitation> lock(long id) {
        return getSession()
                .chain(session -> session.createSelectionQuery(
                                "select workspace.id from Invitation where id = ?1", Long.class)
                        .setParameter(1, id)
                        .getSingleResultOrNull())
                .onItem()
                .ifNull()
                .failWith(() -> missing(id))
                .chain(workspaceId -> Workspace.lock(workspaceId, TrashState.LIVE, () -> missing(id)))
                .chain(() -> withId(id));
    }

    Uni<Event> event(InvitationEvent.Type type) {
        return Account.withEmail(email)
                .map(invitee -> Event.of(
                        type,
                        workspace.id,
                        new InvitationEvent(
                                SentInvitation.of(this),
                                ReceivedInvitation.of(this, invitee.isPresent()),
                                invitee.map(account -> account.id).orElse(null))));
    }

    private static RowhouseException missing(long id) {
        return ErrorCode.ERROR_GROUP_INVITATION_DOES_NOT_EXIST.because(
                "Invitation " + id + " does not exist. It may have been answered or withdrawn.");
    }
}
