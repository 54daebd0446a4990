-- The visible names of the files in a cell. It never fails, whatever plain SQL has put there.
create function file_names(files jsonb) returns text[] language sql immutable strict parallel safe
return array(select name #>> '{}' from jsonb_path_query(files, 'lax $[*].visible_name') name);

-- For the search index, which must hold each name as it is, without the quoting of a list.
create function file_text(files jsonb) returns text language sql immutable strict parallel safe
    return array_to_string(data.file_names(files), ' ');
