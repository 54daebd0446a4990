alter table webhook
    -- When the first of its present failures in a row happened.
    add column failing_since timestamptz,
    -- A sentence, if it is off and no user switched it off.
    add column off_reason text,
    -- Where it was last saved, which is where a mail about it links to.
    add column site text,
    -- Deliveries up to this id have overflowed once. They no longer count, so that it can work them off.
    add column counted_after bigint not null default 0;
