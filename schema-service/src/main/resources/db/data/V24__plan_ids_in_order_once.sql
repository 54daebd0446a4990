-- It runs for every row of a grouped view, and would be planned anew for each call.
alter function data.ids_in_order set plan_cache_mode = force_generic_plan;
