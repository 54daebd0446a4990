package dev.rowhouse.permissions.token;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.Limits;
import dev.rowhouse.permissions.token.TokenReviews.TokenToReview;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/user/tokens-to-review")
@Tag(name = "Database tokens")
public final class TokenReviewResource {
    private final TokenReviews reviews;

    TokenReviewResource(TokenReviews reviews) {
        this.reviews = reviews;
    }

    public record TokenReview(
            @Size(max = Limits.API_TOKENS_PER_ACCOUNT) @Nullable
            List<@NotNull Long> revoke,

            @Size(max = Limits.API_TOKENS_PER_ACCOUNT) @Nullable
            List<@NotNull Long> keep) {}

    @GET
    public Uni<List<TokenToReview>> listTokensToReview() {
        return reviews.list(Caller.current());
    }

    @POST
    public Uni<Void> reviewTokens(TokenReview request) {
        return reviews.settle(
                Caller.current(),
                requireNonNullElse(request.revoke(), List.of()),
                requireNonNullElse(request.keep(), List.of()));
    }
}
