-- What field types use to convert cells. None of these ever fails: what cannot be read gives null.

create function digest(value text) returns bytea language sql immutable parallel safe
return sha256(convert_to(value, 'UTF8'));

-- Reads a number as people write it: $1,250.50, 12 %, 1.250,50, 1 250, (12.50), 1e3.
-- A lone mark before three digits is read as the field's own separators say.
create function parse_number(value text, decimal_comma boolean) returns numeric
language plpgsql immutable strict parallel safe as $$
declare
    currency constant text := '(?:[A-Z]{0,2}[$€£¥₹₩₽₺₪฿]|USD|EUR|GBP|JPY|CHF|CAD|AUD|CNY|INR|SEK|NOK|DKK|PLN|BRL|kr|zł)';
    part text[];
    digits text;
begin
    if length(value) > 200 then
        return null;
    end if;
    value := regexp_replace(btrim(translate(value, U&'\00A0\202F\2212\2019', '  -'''), E' \t\r\n'), '^\((.*)\)$', '-\1');
    part := regexp_match(value, '^(?:([-+]) ?(?:' || currency || ' ?)?|' || currency || ' ?([-+])?)?'
        || '([0-9.,][0-9.,'' ]*)([eE][-+]?[0-9]{1,2})? ?(?:%|' || currency || ')?$');
    digits := rtrim(part[3]);
    digits := case
        when digits !~ '[0-9]' then null
        when digits ~ '^[1-9][0-9]{0,2}\.[0-9]{3}$' and decimal_comma then replace(digits, '.', '')
        when digits ~ '^[1-9][0-9]{0,2},[0-9]{3}$' and not decimal_comma then replace(digits, ',', '')
        when digits ~ '^[0-9]*[.,]?[0-9]*$' then replace(digits, ',', '.')
        when digits ~ '^[1-9][0-9]{0,2}(,[0-9]{2,3})*,[0-9]{3}(\.[0-9]*)?$' then replace(digits, ',', '')
        when digits ~ '^[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]*)?$' then translate(digits, ',.', '.')
        when digits ~ '^[1-9][0-9]{0,2}(['' ][0-9]{3})+([.,][0-9]*)?$' then translate(digits, ','' ', '.')
    end;
    return (coalesce(part[1], part[2], '') || digits || coalesce(part[4], ''))::numeric;
end
$$;

-- Plain digits, by far the commonest case, skip the parser. Postgres inlines this.
create function to_number(value text, decimal_comma boolean) returns numeric language sql immutable parallel safe
return case
    when value = '' then null
    when octet_length(value) <= 200 and ltrim(value, '0123456789') = '' then value::numeric
    when not decimal_comma and value ~ '^-?[0-9]{1,60}(\.[0-9]{1,60})?$' then value::numeric
    else data.parse_number(value, decimal_comma)
end;

-- Reads a date with the year first, or else in the order of the field's format; never by guessing from the cell.
create function to_instant(value text, date_format text, zone text) returns timestamptz
language plpgsql stable strict parallel safe as $$
declare
    part text[] := regexp_match(lower(value), '^([0-9]{1,4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,4})'
        || '(?:(?:t|,? )([0-9]{1,2}):([0-5][0-9])(?::([0-5][0-9](?:\.[0-9]{1,9})?))? ?([ap]m)?'
        || ' ?(z|([-+])(0[0-9]|1[0-5]):?([0-5][0-9])?)?)?$');
    ymd integer[] := case
        when length(part[1]) = 4 then array[part[1], part[2], part[3]]
        when length(part[3]) = 4 and date_format = 'EU' then array[part[3], part[2], part[1]]
        when length(part[3]) = 4 and date_format = 'US' then array[part[3], part[1], part[2]]
    end::integer[];
    hours integer := coalesce(part[4]::integer, 0);
    clock timestamp;
begin
    if ymd is null or ymd[1] = 0 or ymd[2] not between 1 and 12 or ymd[3] not between 1 and 31
            or hours > (case when part[7] is null then 23 else 12 end) then
        return null;
    end if;
    clock := make_date(ymd[1], ymd[2], 1) + (ymd[3] - 1);
    if extract(month from clock) <> ymd[2] then
        return null;
    end if;
    hours := case part[7] when 'am' then hours % 12 when 'pm' then hours % 12 + 12 else hours end;
    clock := clock + format('%s:%s:%s', hours, coalesce(part[5], '0'), coalesce(part[6], '0'))::interval;
    if part[8] is null then
        return clock at time zone zone;
    end if;
    return (clock - format('%s%s:%s', part[9], coalesce(part[10], '0'), coalesce(part[11], '0'))::interval) at time zone 'UTC';
end
$$;

-- The API's years run from 1 to 9999.
create function within_calendar(value anyelement) returns anyelement language sql stable parallel safe as $$
    select case when value >= date '0001-01-01' and value < date '10000-01-01' then value end
$$;

-- Sums the groups of DurationFieldType's pattern.
create function to_seconds(part text[], unit_after_colon integer) returns numeric
language plpgsql immutable strict parallel safe as $$
declare
    clock_unit integer := case when part[5] is null then unit_after_colon else 60 end;
    units integer[] := array[86400, 60 * clock_unit, clock_unit, 1, 3600, 60, 1];
    seconds numeric := 0;
begin
    for i in 1..7 loop
        seconds := seconds + coalesce(part[i + 1]::numeric, 0) * units[i];
    end loop;
    return case when part[1] is null then seconds else -seconds end;
end
$$;

-- a, "b, c", d
create function join_list(items text[]) returns text language sql immutable strict parallel safe
return (
    select string_agg(case when item ~ '^"|,' then '"' || replace(item, '"', '""') || '"' else item end, ', ' order by place)
    from unnest(items) with ordinality as listed(item, place));

create function split_list(value text) returns text[] language sql immutable strict parallel safe
return array(
    select item
    from regexp_matches(value, '\s*"((?:[^"]|"")*)"\s*(?:,|$)|([^,]+),?', 'g') with ordinality as found(part, place),
        btrim(coalesce(replace(part[1], '""', '"'), part[2]), E' \t\r\n') as item
    where item <> '' order by place);

-- Looks each text up in an object of ids, as it is and then in lower case. Each id comes once, and none is null.
create function ids_of(texts text[], ids jsonb) returns bigint[] language plpgsql immutable strict parallel safe as $$
declare
    item text;
    id bigint;
    result bigint[];
begin
    foreach item in array texts loop
        id := coalesce(ids ->> item, ids ->> lower(item));
        if id is not null and array_position(result, id) is null then
            result := result || id;
        end if;
    end loop;
    return result;
end
$$;

create function texts_of(ids bigint[], texts jsonb) returns text[] language sql immutable strict parallel safe
return array(
    select texts ->> id::text from unnest(ids) with ordinality as listed(id, place)
    where jsonb_exists(texts, id::text) order by place);

-- These two are in PL/pgSQL because the views that they read may not exist yet when this script runs.
create function user_names(ids bigint[]) returns text[] language plpgsql stable strict parallel safe as $$
begin
    return array(
        select name from unnest(ids) with ordinality as listed(user_id, place)
        join permissions.user_names using (user_id) order by place);
end
$$;

-- By address, as "Name <address>", or by a name that only one member has.
create function members_named(texts text[], workspace bigint) returns bigint[]
language plpgsql stable strict parallel safe as $$
begin
    return (
        select array_agg(user_id order by place) from (
            select user_id, min(place) as place from (
                select min(user_id) as user_id, place from unnest(texts) with ordinality as listed(item, place)
                join permissions.workspace_members on workspace_id = workspace
                    and lower(item) in (email, lower(name), lower(name) || ' <' || email || '>')
                group by place having count(*) = 1) matched
            group by user_id) members);
end
$$;
