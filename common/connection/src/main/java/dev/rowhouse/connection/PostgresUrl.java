package dev.rowhouse.connection;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;
import org.postgresql.jdbc.SslMode;
import org.postgresql.ssl.DefaultJavaSSLFactory;

/** A database's URL, with the meaning that libpq gives it. */
public record PostgresUrl(ServerUrl url) {
    private static final String FORM = "A database URL has the form postgresql://USER:PASSWORD@HOST:PORT/DATABASE.";
    private static final int USUAL_PORT = 5432;
    private static final int LOGIN_SECONDS = 10;
    private static final String SYSTEM = "system";
    private static final List<String> MODES =
            List.of("disable", "allow", "prefer", "require", "verify-ca", "verify-full");
    /** To pass over any other, or a misspelt one, would check less than its writer believes. */
    private static final List<String> TLS_PARAMETERS =
            List.of("ssl", "sslmode", "sslrootcert", "sslcert", "sslkey", "sslsni", "sslcompression", "sslnegotiation");

    public static PostgresUrl parse(String text) {
        PostgresUrl parsed = new PostgresUrl(ServerUrl.parse(text, "postgres(ql)?", FORM));
        parsed.check();
        return parsed;
    }

    public String database() {
        return url.part("dbname").orElseThrow(() -> new InvalidUrlException(FORM));
    }

    /** The host and the port. */
    public String address() {
        return url.address(USUAL_PORT);
    }

    /** Another database on the same server. */
    public PostgresUrl withDatabase(String name) {
        return new PostgresUrl(url.with("dbname", name));
    }

    /** The whole URL, with its password. */
    public String text() {
        return url.text(USUAL_PORT);
    }

    /** Where the database is, without credentials. */
    @Override
    public String toString() {
        return address() + "/" + database();
    }

    /** For blocking work. {@link ReactiveConnector} is for the rest. */
    public DataSource dataSource(String application) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setServerNames(new String[] {url.host().contains(":") ? "[" + url.host() + "]" : url.host()});
        source.setPortNumbers(new int[] {port()});
        source.setDatabaseName(database());
        source.setUser(user());
        url.part("password").ifPresent(source::setPassword);
        url.part("options").ifPresent(source::setOptions);
        source.setApplicationName(application);
        source.setLoginTimeout(LOGIN_SECONDS);
        source.setSslMode(sslMode().value);
        rootCertificate().map(Path::toString).ifPresent(source::setSslRootCert);
        if (trustsSystem()) {
            source.setSslfactory(DefaultJavaSSLFactory.class.getName());
        }
        url.part("sslcert").ifPresent(source::setSslCert);
        url.part("sslkey").ifPresent(source::setSslKey);
        return source;
    }

    /** A pooler greets its clients with a made-up process id. Blocks. */
    public boolean reachesPooler(String application) throws SQLException {
        try (Connection connection = dataSource(application).getConnection();
                var statement = connection.createStatement();
                var pid = statement.executeQuery("select pg_backend_pid()")) {
            return pid.next()
                    && pid.getInt(1) != connection.unwrap(PGConnection.class).getBackendPID();
        }
    }

    int port() {
        return url.port(USUAL_PORT);
    }

    String user() {
        return url.part("user").orElseGet(() -> System.getProperty("user.name"));
    }

    /** As in libpq, {@code require} checks the certificate wherever there is a root to check it by. */
    SslMode sslMode() {
        SslMode named = SslMode.valueOf(namedMode().toUpperCase(Locale.ROOT).replace('-', '_'));
        boolean checkable = named == SslMode.REQUIRE
                && rootCertificate().filter(Files::exists).isPresent();
        return checkable ? SslMode.VERIFY_CA : named;
    }

    /** Empty for the authorities that Java trusts. */
    Optional<Path> rootCertificate() {
        Path usual = Path.of(System.getProperty("user.home"), ".postgresql", "root.crt");
        return trustsSystem()
                ? Optional.empty()
                : Optional.of(
                        url.part("sslrootcert").map(Path::of).orElse(usual).toAbsolutePath());
    }

    private boolean trustsSystem() {
        return url.part("sslrootcert").equals(Optional.of(SYSTEM));
    }

    private String namedMode() {
        return url.part("sslmode")
                .or(() -> url.part("ssl").filter("true"::equals).map(on -> "require"))
                .orElse(trustsSystem() ? "verify-full" : "prefer");
    }

    private void check() {
        require(url.part("dbname").isPresent(), FORM);
        require(MODES.contains(namedMode()), "A database URL's sslmode is one of " + String.join(", ", MODES) + ".");
        require(
                !trustsSystem() || namedMode().equals("verify-full"),
                "A database URL with sslrootcert=system needs sslmode=verify-full.");
        require(
                url.parts().keySet().stream()
                        .allMatch(name -> !name.startsWith("ssl") || TLS_PARAMETERS.contains(name)),
                "A database URL sets TLS by sslmode, sslrootcert, sslcert and sslkey alone.");
        require(
                url.part("sslcert").isPresent() == url.part("sslkey").isPresent(),
                "A database URL has both sslcert and sslkey, or neither.");
    }

    private static void require(boolean condition, String refusal) {
        if (!condition) {
            throw new InvalidUrlException(refusal);
        }
    }
}
