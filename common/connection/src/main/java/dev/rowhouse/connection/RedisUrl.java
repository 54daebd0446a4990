package dev.rowhouse.connection;

import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.redis.client.RedisOptions;

/** Redis's URL. With {@code rediss://}, the certificate must be trusted and must name the host. */
public record RedisUrl(ServerUrl url) {
    private static final String FORM =
            "A Redis URL has the form redis://USER:PASSWORD@HOST:PORT/NUMBER, or starts with rediss:// for TLS.";
    private static final int USUAL_PORT = 6379;

    public static RedisUrl parse(String text) {
        ServerUrl url = ServerUrl.parse(text, "rediss?", FORM);
        if (!url.part("dbname").orElse("0").matches("[0-9]{1,9}")) {
            throw new InvalidUrlException(FORM);
        }
        return new RedisUrl(url);
    }

    public void applyTo(RedisOptions options) {
        options.setConnectionString(url.text(USUAL_PORT));
        NetClientOptions network = options.getNetClientOptions();
        if (url.scheme().equals("rediss")) {
            network.setSsl(true).setHostnameVerificationAlgorithm("HTTPS");
            url.part("sslrootcert").ifPresent(root -> network.setTrustOptions(new PemTrustOptions().addCertPath(root)));
        }
    }
}
