package dev.rowhouse.deploy.process;

import dev.rowhouse.deploy.error.LaunchException;

/** The systems for which Postgres and Redis are bundled. */
public enum Platform {
    LINUX_AMD64,
    LINUX_ARM64,
    MAC_ARM64;

    public static Platform current() {
        String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
        return switch (system) {
            case "Linux amd64" -> LINUX_AMD64;
            case "Linux aarch64" -> LINUX_ARM64;
            case "Mac OS X aarch64" -> MAC_ARM64;
            default ->
                throw new LaunchException("No Postgres or Redis is bundled for " + system
                        + "; name your own servers in ROWHOUSE_DATABASE_URL and ROWHOUSE_REDIS_URL.");
        };
    }

    static boolean isMac() {
        return System.getProperty("os.name").startsWith("Mac");
    }
}
