package dev.rowhouse.permissions.manager;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.rowhouse.permissions.chain.Decision;
import dev.rowhouse.permissions.chain.ManagerChain;
import dev.rowhouse.permissions.chain.PermissionManager;
import dev.rowhouse.permissions.chain.Question;
import dev.rowhouse.permissions.chain.Ruling;
import dev.rowhouse.permissions.chain.Standing;
import dev.rowhouse.permissions.chain.SubjectType;
import dev.rowhouse.permissions.token.TokenScopes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Allows an API token what lies within its scopes and the whole chain would allow its owner. No other manager decides
 * for tokens, so in any order of the chain a token is no stronger than either, and without this one it can do nothing.
 */
@Singleton
final class TokenManager implements PermissionManager {
    private final Database database;
    /** Looked up late, since the chain is made of the managers. */
    private final Instance<ManagerChain> chain;

    TokenManager(Database database, Instance<ManagerChain> chain) {
        this.database = database;
        this.chain = chain;
    }

    @Override
    public String name() {
        return "token";
    }

    @Override
    public Set<SubjectType> subjects() {
        return Set.of(SubjectType.TOKEN);
    }

    @Override
    public Uni<List<Decision>> decide(List<Question> questions) {
        return Async.mapEach(questions, this::decide);
    }

    @Override
    public Uni<List<Ruling>> narrow(Standing standing, List<Operation> operations) {
        return scopesOf(standing)
                .chain(scopes -> chain.get()
                        .narrow(standing.inPerson(), operations)
                        .map(owners -> IntStream.range(0, operations.size())
                                .mapToObj(i -> scopes.where(operations.get(i), standing.workspaceId())
                                        .and(owners.get(i)))
                                .map(Ruling::allowingOnly)
                                .toList()));
    }

    @Override
    public Uni<JsonNode> describe(Standing standing) {
        return Async.item(NullNode.instance);
    }

    private Uni<Decision> decide(Question question) {
        return scopesOf(question.standing())
                .chain(scopes -> scopes.allow(question.operation(), question.scope())
                        ? asOwner(question)
                        : Async.<Decision>item(new Decision.Deny(TokenScopes.refusal(question.operation()))));
    }

    private Uni<Decision> asOwner(Question question) {
        return chain.get()
                .decide(List.of(question.standing().inPerson().asks(question.operation(), question.scope())))
                .map(verdicts -> Optional.ofNullable(verdicts.get(0).refusal())
                        .<Decision>map(Decision.Deny::new)
                        .orElse(Decision.ALLOW));
    }

    private Uni<TokenScopes> scopesOf(Standing standing) {
        return TokenScopes.of(database, requireNonNull(standing.actor().apiKey()));
    }
}
