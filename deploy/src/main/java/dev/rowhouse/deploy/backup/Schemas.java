package dev.rowhouse.deploy.backup;

import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.postgres.Session;
import dev.rowhouse.deploy.service.Distribution;
import dev.rowhouse.deploy.service.LaunchedService;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.sql.DataSource;
import org.apache.commons.io.file.PathUtils;
import org.flywaydb.core.Flyway;

/** Rowhouse's Postgres schemas, with this release's migrations, which it takes from the services' jars. */
final class Schemas implements AutoCloseable {
    /** In the order in which the services migrate them. The controller's list of tenants is no part of a tenant. */
    static final List<String> NAMES = List.of("platform", "permissions", "catalog", "data", "rows", "trash", "actions");

    /** The advisory lock under which a service migrates a tenant: "rowhouse". */
    static final long MIGRATION_LOCK = 0x726f77686f757365L;

    private static final Pattern SCRIPT = Pattern.compile("db/(\\w+)/V([0-9]+)__\\w+\\.sql");

    /** Held, because the logging library forgets the level of a logger that nobody holds. */
    private static final java.util.logging.Logger FLYWAY_LOG = java.util.logging.Logger.getLogger("org.flywaydb");

    private final Path folder;
    private final Map<String, String> latest = new HashMap<>();

    private Schemas(Path folder) {
        this.folder = folder;
    }

    static Schemas of(Distribution distribution) throws IOException {
        FLYWAY_LOG.setLevel(Level.SEVERE);
        Schemas schemas = new Schemas(Files.createTempDirectory("rowhouse-migrations"));
        for (LaunchedService service : LaunchedService.behindGateway()) {
            try (Stream<Path> files =
                    Files.walk(distribution.root().resolve(service.module()), FileVisitOption.FOLLOW_LINKS)) {
                for (Path jar : files.filter(Schemas::isOwnJar).toList()) {
                    schemas.extract(jar);
                }
            }
        }
        return schemas;
    }

    /** How far each schema that exists has been migrated. */
    static Map<String, String> versionsIn(Session session) throws SQLException {
        Map<String, String> versions = new TreeMap<>();
        for (String schema : NAMES) {
            if (session.hasTable(history(schema))) {
                session.texts("select max(version::integer) from " + history(schema)
                                + " where success having count(version) > 0")
                        .forEach(version -> versions.put(schema, version));
            }
        }
        return versions;
    }

    /** Whether Rowhouse has used the database. The schema platform is always migrated first. */
    static boolean existIn(Session session) throws SQLException {
        return session.hasTable(history("platform"));
    }

    /** A restore replaces these schemas, and someone's own may well be called data or catalog. */
    static void requireNoneForeign(Session session) throws SQLException {
        for (String schema : NAMES) {
            boolean used = !session.texts(
                            "select 1 from pg_class where relnamespace = to_regnamespace(?) limit 1", schema)
                    .isEmpty();
            if (used && !(existIn(session) && session.hasTable(history(schema)))) {
                throw new LaunchException("The database has a schema \"" + schema + "\" that Rowhouse did not make,"
                        + " and a restore overwrites nothing. Restore into an empty database.");
            }
        }
    }

    /** Whether this release has the migrations that lead to these versions. */
    boolean knows(Map<String, String> versions) {
        return versions.entrySet().stream()
                .allMatch(one -> one.getValue().matches("[0-9]{1,9}")
                        && Integer.parseInt(one.getValue())
                                <= Integer.parseInt(latest.getOrDefault(one.getKey(), "0")));
    }

    void migrate(DataSource database, Map<String, String> versions) throws SQLException {
        NAMES.stream()
                .filter(versions::containsKey)
                .forEach(schema -> Flyway.configure()
                        .dataSource(database)
                        .schemas(schema)
                        .locations("filesystem:" + folder.resolve(schema))
                        .target(versions.get(schema))
                        .load()
                        .migrate());
        try (Session session = new Session(database)) {
            session.completeReplicaIdentities(NAMES);
        }
    }

    Map<String, String> latest() {
        return latest;
    }

    @Override
    public void close() throws IOException {
        PathUtils.deleteDirectory(folder);
    }

    private static String history(String schema) {
        return schema + ".flyway_schema_history";
    }

    private static boolean isOwnJar(Path file) {
        String name = file.getFileName().toString();
        return name.endsWith(".jar")
                && (name.startsWith("dev.rowhouse.") || file.resolveSibling("").endsWith("app"));
    }

    private void extract(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Matcher script = SCRIPT.matcher(entry.getName());
                if (script.matches() && NAMES.contains(script.group(1))) {
                    Path to = folder.resolve(entry.getName().substring("db/".length()));
                    Files.createDirectories(folder.resolve(script.group(1)));
                    Files.copy(zip.getInputStream(entry), to, StandardCopyOption.REPLACE_EXISTING);
                    latest.merge(
                            script.group(1),
                            script.group(2),
                            (a, b) -> Integer.parseInt(a) > Integer.parseInt(b) ? a : b);
                }
            }
        }
    }
}
