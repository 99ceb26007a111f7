-- A conditioning is queued as a run that users never see as one: it has a job for each cell, its study is the
-- conditioning, and each of its result blocks is a cell's fit.
alter table run add column conditioning boolean not null default false;

create table conditioning (
    run_id           bigint primary key references run,
    data_version_id  bigint not null references library_version,
    base_version_id  bigint references library_version,
    -- As JSON: the conditioning with its data and base OM as choices from the library.
    request          text   not null,
    cell_names       text[] not null,
    -- The set, or the only OM, that its fits were saved as.
    saved_version_id bigint references library_version
);
