package dev.rowhouse.permissions.chain;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.ApiKey;

/** Checks that an actor's sign-in or API token key is still valid. */
public final class CredentialCheck {
    private CredentialCheck() {}

    /**
     * A query for {@code (account_id, staff)}. It gives one row while the credential stands and none once it has ended.
     * For an anonymous actor the id is null, and an API token is never staff.
     */
    public static Sql holder(Actor actor) {
        if (actor.anonymous()) {
            return Sql.of("select null::bigint as account_id, false as staff");
        }
        if (actor.signInId() == Actor.UNATTENDED) {
            return Sql.of(
                    "select id as account_id, staff from permissions.account where id = ? and active", actor.userId());
        }
        ApiKey key = actor.apiKey();
        if (key != null) {
            return Sql.of("""
                    select account_id, false as staff from permissions.usable_api_tokens
                    where id = ? and generation = ? and account_id = ?""", key.tokenId(), key.generation(), actor.userId());
        }
        return Sql.of("""
                select account_id, staff from permissions.sign_in join permissions.account on account.id = account_id
                where sign_in.id = ? and account_id = ? and active""", actor.signInId(), actor.userId());
    }

    /** The refusal for an actor whose {@link #holder} was not found. */
    public static RowhouseException ended(Actor actor) {
        return actor.apiKey() != null
                ? ApiKey.refused()
                : ErrorCode.ERROR_INVALID_ACCESS_TOKEN.because("This sign-in has ended. Sign in again.");
    }
}
