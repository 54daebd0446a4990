-- A list of ids as a set: in the order that they have in `wanted`, and else by id. Groups go by it.
create function ids_in_order(ids bigint[], wanted bigint[]) returns bigint[] language plpgsql immutable strict parallel safe as $$
begin
    if cardinality(ids) < 2 then
        return ids;
    end if;
    return array(select id from unnest(ids) id order by array_position(wanted, id), id);
end
$$;
