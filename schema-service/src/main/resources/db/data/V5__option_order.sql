-- What a multiple select is ordered by. A sort calls it several times for each row, so it runs no query of its own.
create function texts_in_order(ids bigint[], texts jsonb) returns text language plpgsql immutable strict parallel safe as $$
declare
    id bigint;
    result text;
begin
    foreach id in array ids loop
        result := concat_ws(', ', result, texts ->> id::text);
    end loop;
    return nullif(result, '');
end
$$;
