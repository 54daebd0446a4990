package dev.rowhouse.permissions.role;

/** The field that a row rule rests on, with the type that it had when the rule was made. */
record RuleField(long id, String type) {}
