-- Postgres reads these four names as abbreviations, with no summer time. DateOptions.postgresName has the same list.
create function zone_name(zone text) returns text language sql immutable parallel safe
return case upper(zone)
    when 'CET' then 'Europe/Brussels'
    when 'MET' then 'Europe/Brussels'
    when 'EET' then 'Europe/Athens'
    when 'WET' then 'Europe/Lisbon'
    else zone
end;
