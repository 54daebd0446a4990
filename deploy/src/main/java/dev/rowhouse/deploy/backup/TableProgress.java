package dev.rowhouse.deploy.backup;

/** Hears how far a backup or a restore has come. */
public interface TableProgress {
    void reached(long tables, long total);
}
