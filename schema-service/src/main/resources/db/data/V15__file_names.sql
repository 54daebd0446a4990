-- The visible names of the files in a cell. It never fails, whatever plain SQL has put there.
create function file_names(files jsonb) returns text[] language sql immutable strict parallel safe
return array(select name #>> '{}' from jsonb_path_query(files, 'lax $[*].visible_name') name);
