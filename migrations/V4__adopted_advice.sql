-- Advice that was adopted, with what it came from. A later row for the same year takes the place of an earlier one.
create table adopted_advice (
    id                   bigint generated always as identity primary key,
    project_id           bigint      not null references project,
    year                 integer     not null,
    data_version_id      bigint      not null references library_version,
    procedure_version_id bigint      not null references library_version,
    -- Null where the last TAC came from the data.
    last_tac             double precision,
    last_historical_year integer     not null,
    -- As the advise command prints it, with each step.
    advice               text        not null,
    note                 text        not null,
    engine_version       text        not null,
    author_id            bigint      not null references account,
    created_at           timestamptz not null
);
create index on adopted_advice (project_id);

create trigger immutable before update on adopted_advice for each row execute function refuse_change();
