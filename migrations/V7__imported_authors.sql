-- The name of an author in a project that came from another server. Nobody can sign in to it.
alter table account
    add column imported boolean not null default false,
    add check (not imported or (disabled and not administrator));
