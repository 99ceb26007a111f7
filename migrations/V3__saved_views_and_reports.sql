-- A query is that of a results page's address. The run that it compares with stands apart from it, as a reference.
create table saved_view (
    id           bigint generated always as identity primary key,
    run_id       bigint      not null references run,
    other_run_id bigint references run,
    query        text        not null,
    kind         text        not null check (kind in ('VIEW', 'PRESET')),
    name         text        not null,
    author_id    bigint      not null references account,
    created_at   timestamptz not null,
    unique (run_id, kind, name)
);

create table report (
    id           bigint generated always as identity primary key,
    project_id   bigint      not null references project,
    title        text        not null,
    introduction text        not null,
    archived     boolean     not null,
    author_id    bigint      not null references account,
    created_at   timestamptz not null
);
create index on report (project_id);

create table report_item (
    id           bigint generated always as identity primary key,
    report_id    bigint  not null references report,
    position     integer not null,
    run_id       bigint  not null references run,
    other_run_id bigint references run,
    query        text    not null,
    -- Which of the view's charts and tables.
    exhibit      text    not null,
    caption      text    not null
);
create index on report_item (report_id);
