package dev.rowhouse.platform.caller;

/**
 * What the gateway gets for an API token's key: a JWT that the services accept. It never reaches the client.
 *
 * @param reusableMillis for how long the gateway may use it again without asking
 */
public record ApiKeyJwt(String jwt, long reusableMillis) {
    public record Request(String key) {}
}
