package dev.rowhouse.permissions.signin;

import dev.rowhouse.permissions.account.Account;
import dev.rowhouse.permissions.account.User;
import dev.rowhouse.permissions.workspace.Member;
import dev.rowhouse.platform.caller.Token;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Where {@code ./rowhouse admin} gets an access token. Its right to one is the service credential, which only someone
 * who has the installation's secret can derive.
 */
@Singleton
@Path("/internal/operator")
public final class OperatorResource {
    private static final Logger LOG = Logger.getLogger(OperatorResource.class);

    private final Database database;
    private final TokenSigner signer;

    OperatorResource(Database database, TokenSigner signer) {
        this.database = database;
        this.signer = signer;
    }

    /** Signs in as the workspace's longest-standing admin, with a token that cannot be refreshed. */
    @POST
    @Path("workspaces/{workspaceId}/sign-in")
    public Uni<SignedIn> signInAsAdmin(@RestPath long workspaceId) {
        return database.transaction(() -> Member.firstAdminOf(workspaceId)
                .onItem()
                .ifNull()
                .failWith(Scope.workspace(workspaceId)::missing)
                .chain(admin -> begin(admin.account)));
    }

    private Uni<SignedIn> begin(Account account) {
        LOG.infof("An admin command acts as user %d.", account.id);
        SignIn signIn = new SignIn();
        signIn.accountId = account.id;
        signIn.refreshable = false;
        return signIn.persist()
                .map(saved -> new SignedIn(User.of(account), signer.sign(Token.Kind.ACCESS, signIn), null));
    }
}
