package dev.rowhouse.deploy.admin;

import java.util.Optional;

/** Where the made-up values of one field come from. */
interface CellSource {
    /** A value as the API takes it, or nothing if none fits. */
    Optional<?> next();

    default void beforeBatch() {}
}
