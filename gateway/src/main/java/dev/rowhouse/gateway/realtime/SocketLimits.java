package dev.rowhouse.gateway.realtime;

import dev.rowhouse.platform.caller.Token;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Limits how many sockets this gateway holds: in all, for one holder, and for those who are not signed in. */
@Singleton
final class SocketLimits {
    private static final String EVERYONE = "everyone";
    private static final String ANONYMOUS = "anonymous";

    private final int most;
    private final int mostForOne;
    private final Map<String, Integer> taken = new HashMap<>();

    SocketLimits(
            @ConfigProperty(name = "rowhouse.max-sockets", defaultValue = "5000") int most,
            @ConfigProperty(name = "rowhouse.max-sockets-per-user", defaultValue = "1500") int mostForOne) {
        this.most = most;
        this.mostForOne = mostForOne;
    }

    /** Gives what frees the slot again, or nothing if there is no room. */
    synchronized Optional<Runnable> take(Optional<Token> signedIn, String address) {
        // Visitors get half the slots at most, so they cannot lock members out.
        Map<String, Integer> limits = signedIn.map(token -> Map.of(
                        EVERYONE,
                        most,
                        "user " + token.tenant() + " " + token.actor().userId(),
                        mostForOne))
                .orElse(Map.of(EVERYONE, most, ANONYMOUS, most / 2, "address " + address, mostForOne));
        if (limits.entrySet().stream().anyMatch(limit -> taken.getOrDefault(limit.getKey(), 0) >= limit.getValue())) {
            return Optional.empty();
        }
        limits.keySet().forEach(holder -> taken.merge(holder, 1, Integer::sum));
        return Optional.of(() -> free(limits.keySet()));
    }

    private synchronized void free(Set<String> holders) {
        holders.forEach(holder -> taken.computeIfPresent(holder, (key, count) -> count == 1 ? null : count - 1));
    }
}
