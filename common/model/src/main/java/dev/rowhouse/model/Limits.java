package dev.rowhouse.model;

import dev.rowhouse.model.error.ErrorCode;

/** The sizes that Rowhouse accepts. docs/reference/limits.md explains each. */
public final class Limits {
    public static final int REQUEST_BYTES = 16 << 20;
    public static final int JSON_TOKENS = 1_000_000;
    public static final int JSON_DEPTH = 64;
    public static final int NAME_LENGTH = 255;
    public static final int DESCRIPTION_LENGTH = 10_000;
    public static final int WORKSPACES_PER_ACCOUNT = 1_000;
    public static final int MEMBERS_PER_WORKSPACE = 10_000;
    public static final int TEAMS_PER_WORKSPACE = 1_000;
    public static final int INVITATIONS_PER_WORKSPACE = 1_000;
    public static final int ROLE_ASSIGNMENTS_PER_WORKSPACE = 20_000;
    public static final int API_TOKENS_PER_ACCOUNT = 200;
    public static final int DATABASES_PER_WORKSPACE = 10_000;
    public static final int TABLES_PER_DATABASE = 50_000;
    public static final int FIELDS_PER_TABLE = 1_000;
    public static final int ROWS_PER_REQUEST = 1_000;
    public static final int FILTERS_PER_REQUEST = 200;
    public static final int FILTER_DEPTH = 10;
    public static final int REQUEST_FILTER_VALUE_LENGTH = 10_000;
    public static final int SEARCH_LENGTH = 1_000;
    public static final int DISTRIBUTION_VALUES = 10;
    public static final int TEXT_LENGTH = 2_000_000;
    public static final int URL_LENGTH = 20_000;
    public static final int SELECT_OPTIONS = 5_000;
    public static final int FILES_PER_CELL = 1_000;
    public static final long IMAGE_PIXELS = 250_000_000;
    public static final int VIEWS_PER_TABLE = 200;
    public static final int FILTERS_PER_VIEW = 200;
    public static final int VIEW_FILTER_VALUE_LENGTH = 1_000;
    public static final int GROUP_BYS_PER_VIEW = 5;
    public static final int DECORATIONS_PER_VIEW = 10;
    public static final int COLORS_PER_DECORATION = 50;

    /** As JSON: the options of all a view's fields together, and each of its decorations. */
    public static final int VIEW_SETTINGS_LENGTH = 1_000_000;

    public static final int FIELDS_PER_CONSTRAINT = 16;
    public static final int CONSTRAINTS_PER_TABLE = 100;
    public static final int FIELDS_PER_ORDER = 16;
    public static final int TABLES_PER_REQUEST = 50;
    /** The cells of one page or batch together. The event log holds writes to the same size. */
    public static final int ROWS_BYTES = 32 << 20;

    private Limits() {}

    /** Refuses a change after which the holder would have too many things. */
    public static void check(long count, int most, String holder, String things) {
        check(ErrorCode.ERROR_LIMIT_EXCEEDED, count, most, holder, things);
    }

    public static void check(ErrorCode refusal, long count, int most, String holder, String things) {
        if (count > most) {
            throw refusal.because(holder + " can have " + most + " " + things + " at most.");
        }
    }
}
