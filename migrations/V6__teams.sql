alter table account
    add column disabled     boolean not null default false,
    -- Set for an account that signs in through an OpenID Connect provider. Its password hash is empty.
    add column oidc_issuer  text,
    add column oidc_subject text,
    add unique (oidc_issuer, oidc_subject);

-- A signed-in browser, known by the SHA-256 of the secret in its cookie.
create table login (
    token_hash text primary key,
    account_id bigint      not null references account,
    created_at timestamptz not null default now(),
    seen_at    timestamptz not null default now()
);
create index on login (account_id);

-- Recent tries of a password that failed or are still being checked. People type passwords as names, hence the hash.
create table login_attempt (
    name_hash  text        not null,
    address    text        not null,
    created_at timestamptz not null default now()
);
create index on login_attempt (created_at);

-- Until now every account could change every project, and those that exist keep that right.
insert into project_member (project_id, account_id, role)
select project.id, account.id, case when account.id = project.author_id then 'OWNER' else 'EDITOR' end
from project, account
on conflict do nothing;
create index on project_member (account_id);

-- Deleting sets a mark and removes nothing.
alter table project add column deleted boolean not null default false;
alter table run add column deleted boolean not null default false;
alter table tuning add column deleted boolean not null default false;

create table invitation (
    id          bigint generated always as identity primary key,
    project_id  bigint      not null references project,
    role        text        not null check (role in ('OWNER', 'EDITOR', 'VIEWER')),
    -- Whom it is meant for.
    name        text        not null,
    token_hash  text        not null unique,
    author_id   bigint      not null references account,
    created_at  timestamptz not null default now(),
    expires_at  timestamptz not null,
    revoked_at  timestamptz,
    accepted_by bigint references account
);
create index on invitation (project_id);

-- Opens one run's dashboard to people without an account.
create table guest_link (
    id         bigint generated always as identity primary key,
    run_id     bigint      not null references run,
    name       text        not null,
    token_hash text        not null unique,
    author_id  bigint      not null references account,
    created_at timestamptz not null default now(),
    expires_at timestamptz,
    revoked_at timestamptz
);
create index on guest_link (run_id);

-- Here and in activity, topic names the table that subject_id points into: ITEM (library_item), RUN, TUNING, PROJECT.
create table comment (
    id         bigint generated always as identity primary key,
    project_id bigint      not null references project,
    topic      text        not null,
    subject_id bigint      not null,
    -- The comment that opened the thread; null for that comment itself.
    reply_to   bigint references comment,
    text       text        not null,
    deleted    boolean     not null default false,
    author_id  bigint      not null references account,
    created_at timestamptz not null default now()
);
create index on comment (topic, subject_id);

-- The candidate MPs of a project, each at the version that was put forward.
create table shortlist (
    item_id    bigint primary key references library_item,
    version_id bigint      not null references library_version,
    note       text        not null,
    author_id  bigint      not null references account,
    created_at timestamptz not null default now()
);

create table activity (
    id         bigint generated always as identity primary key,
    -- Null, as are topic and subject_id, for what concerns accounts.
    project_id bigint references project,
    topic      text,
    subject_id bigint,
    -- A sentence without its subject, who is the author: "started the run ...".
    text       text        not null,
    author_id  bigint      not null references account,
    created_at timestamptz not null default now()
);
create index on activity (project_id, id);

create trigger immutable before update or delete on activity for each row execute function refuse_change();
