package dev.rowhouse.schema.transfer;

import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.transfer.ExportedAccess;

/** A database whose draft is filled, with the access that it is yet to be given. */
record Built(Scope draft, String name, ExportedAccess access) {}
