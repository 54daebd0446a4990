-- What formulas use. None of these ever fails, so a bad cell spoils only itself: a number that cannot be had is NaN,
-- a text is #ERROR!, and anything else is null. Those that catch errors cannot run in a parallel plan.

create function within_digits(value numeric) returns numeric language plpgsql immutable strict parallel safe as $$
begin
    return case when abs(value) < 1e50 then value else 'NaN' end;
end $$;

create function safe_sqrt(value numeric) returns numeric language plpgsql immutable strict parallel safe as $$
begin
    return case when value >= 0 then sqrt(round(data.within_digits(value), 40)) else 'NaN' end;
end $$;

create function safe_ln(value numeric) returns numeric language plpgsql immutable strict parallel safe as $$
begin
    value := round(data.within_digits(value), 30);
    return case when value > 0 then ln(value) else 'NaN' end;
end $$;

create function safe_log(base numeric, value numeric) returns numeric language sql immutable parallel safe
return coalesce(data.safe_ln(value) / nullif(data.safe_ln(base), 0), 'NaN');

create function safe_exp(value numeric) returns numeric language plpgsql immutable strict parallel safe as $$
begin
    return case when value > 116 then 'NaN' when value < -116 then 0 else round(exp(round(value, 30)), 30) end;
end $$;

-- The size of the result is estimated first, since working out a huge one takes long.
create function safe_power(base numeric, exponent numeric) returns numeric language plpgsql immutable strict parallel safe as $$
declare
    digits numeric;
begin
    base := round(data.within_digits(base), 30);
    exponent := trim_scale(round(data.within_digits(exponent), 30));
    if 'NaN' in (base, exponent) or base = 0 and exponent < 0 or base < 0 and scale(exponent) > 0 then
        return 'NaN';
    end if;
    digits := case when base = 0 then 0 when abs(exponent) < 1000 then log(abs(base)::float8)::numeric else log(abs(base)) end * exponent;
    return case when digits > 51 then 'NaN' when digits < -51 then 0 else round(power(base, exponent), 30) end;
end $$;

create function safe_number(value text) returns numeric language plpgsql immutable strict parallel safe as $$
begin
    if octet_length(value) <= 200 and value ~ '^[ \t\r\n]*[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,2})?[ \t\r\n]*$' then
        return data.within_digits(round(value::numeric, 30));
    end if;
    return 'NaN';
end $$;

create function number_in(value jsonb) returns numeric language plpgsql immutable strict parallel safe as $$
begin
    return case when jsonb_typeof(value) = 'number' then value::numeric end;
end $$;

-- The longest text that a formula makes, in characters. A stored text may be as long.
create function longest_result() returns integer language sql immutable parallel safe return 2000000;

create function within_length(value text) returns text language plpgsql immutable strict parallel safe as $$
begin
    if octet_length(value) > data.longest_result() and char_length(value) > data.longest_result() then
        return '#ERROR!';
    end if;
    return value;
end $$;

create function safe_replace(value text, sought text, replacement text) returns text language plpgsql immutable strict parallel safe as $$
declare
    growth bigint := char_length(replacement) - char_length(sought);
    size bigint := char_length(value);
begin
    if sought <> '' and size + size * growth > data.longest_result()
        and size + (size - char_length(replace(value, sought, ''))) / char_length(sought) * growth > data.longest_result() then
        return '#ERROR!';
    end if;
    return replace(value, sought, replacement);
end $$;

-- Each backslash in the replacement can repeat the whole text once. The result is refused unmade if it could be huge.
create function safe_regex_replace(value text, pattern text, replacement text) returns text language plpgsql immutable strict as $$
declare
    size bigint := char_length(value);
    added bigint := char_length(replacement);
    repeats bigint := added - char_length(replace(replacement, '\', ''));
    tolerable constant bigint := 8 * data.longest_result();
begin
    if (size + 1) * (added + repeats) > tolerable and regexp_count(value, pattern) * added + size * repeats > tolerable then
        return '#ERROR!';
    end if;
    return data.within_length(regexp_replace(value, pattern, replacement, 'g'));
exception when data_exception or program_limit_exceeded then
    return '#ERROR!';
end $$;

create function percent_encode(value text, kept text) returns text language sql immutable strict parallel safe
return data.within_length(coalesce((
    select string_agg(
        case when ascii(letter) between 48 and 57 or ascii(letter) between 65 and 90 or ascii(letter) between 97 and 122
                or strpos(kept, letter) > 0 then letter
            else regexp_replace(upper(encode(convert_to(letter, 'UTF8'), 'hex')), '..', '%\&', 'g') end, '' order by place)
    from string_to_table(value, null) with ordinality as letters(letter, place)), ''));

-- The API's years run from 1 to 9999. Unlike within_calendar, this is cheap for an argument that is not a column.
create function readable_moment(value timestamptz) returns timestamptz language plpgsql immutable strict parallel safe as $$
begin
    return case when value >= '0001-01-01Z' and value < '10000-01-01Z' then value end;
end $$;

-- Null for an interval that leads off the calendar from any date. Two others can be added without overflow.
create function usable_interval(value interval) returns interval language plpgsql immutable strict parallel safe as $$
begin
    return case when abs(extract(year from value)) <= 10000 and abs(extract(day from value)) <= 3660000
        and abs(extract(hour from value)) <= 88000000 then value end;
end $$;

create function seconds_as_interval(seconds numeric) returns interval language plpgsql immutable strict parallel safe as $$
begin
    if abs(seconds) < 3.2e11 then
        return make_interval(hours => div(seconds, 3600)::integer, secs => round(mod(seconds, 3600), 6));
    end if;
    return null;
end $$;

create function read_interval(value text) returns interval language plpgsql stable strict as $$
begin
    return data.usable_interval(value::interval);
exception when data_exception then
    return null;
end $$;

create function shift_moment(value timestamptz, distance interval) returns timestamptz language plpgsql stable strict as $$
begin
    return data.readable_moment(value + distance);
exception when data_exception then
    return null;
end $$;

create function read_moment(value text, pattern text, zone text) returns timestamptz language plpgsql stable strict as $$
begin
    return data.readable_moment(to_timestamp(value, pattern)::timestamp at time zone zone);
exception when data_exception or feature_not_supported or program_limit_exceeded then
    return null;
end $$;

create function write_moment(value timestamptz, pattern text, zone text) returns text language plpgsql stable as $$
begin
    if char_length(pattern) > 10000 then
        return '#ERROR!';
    end if;
    return coalesce(btrim(case when zone = 'UTC' then to_char(value, pattern) else to_char(value at time zone zone, pattern) end), '');
exception when data_exception or feature_not_supported or program_limit_exceeded then
    return '';
end $$;

create function date_diff(unit text, first timestamptz, last timestamptz) returns numeric language plpgsql stable parallel safe as $$
declare
    seconds integer := case
        when unit in ('wk', 'ww', 'week') then 604800
        when unit in ('dd', 'd', 'day') then 86400
        when unit in ('hh', 'hour') then 3600
        when unit in ('mi', 'n', 'minute') then 60
        when unit in ('ss', 's', 'second') then 1 end;
begin
    return case
        when seconds is not null then div(extract(epoch from last) - extract(epoch from first), seconds)
        when unit in ('yy', 'yyyy', 'year') then extract(year from last) - extract(year from first)
        when unit in ('mm', 'm', 'month')
            then 12 * (extract(year from last) - extract(year from first)) + extract(month from last) - extract(month from first)
        else 'NaN' end;
end $$;
