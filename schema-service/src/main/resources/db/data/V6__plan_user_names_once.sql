-- Filtered and sorted reads have each statement planned for its own parameters. A sort by people calls this function
-- for every row, and planning it afresh each time takes ten times as long as running it.
alter function data.user_names set plan_cache_mode = force_generic_plan;
