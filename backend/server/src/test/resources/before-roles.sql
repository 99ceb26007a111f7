-- A database of schema version 2, in which only the author of a project is listed as its member.
-- The test fills in the hashes of the password and of the tokens.
insert into account (username, password_hash, administrator, created_at) values
    ('admin', '{password}', true, now()),
    ('ada', '{password}', false, now()),
    ('ben', '{password}', false, now());

insert into api_token (account_id, name, token_hash, created_at)
select id, 'Scripts', encode(sha256(('token-of-' || username)::bytea), 'hex'), now() from account;

insert into project (name, description, author_id, created_at) values
    ('Cod', 'By Ada', 2, now()),
    ('Hake', 'By Ben', 3, now());
insert into project_member values (1, 2, 'OWNER'), (2, 3, 'OWNER');

insert into library_item (project_id, kind, latest_version, archived) values (1, 'PROCEDURE', 2, false);
insert into library_version (item_id, number, name, description, source, content_hash, note, author_id, created_at) values
    (1, 1, 'Rule', '', '{"name":"Rule","rule":{"type":"index-target"}}', 'first', '', 2, now()),
    (1, 2, 'Rule', '', '{"name":"Rule","rule":{"type":"index-target"},"tune":0.8}', 'second', '', 3, now());

insert into study values ('study', '{}');
insert into run (project_id, name, status, study_hash, seed, engine_version, simulations, model_count, procedure_count,
                 completed_simulations, earlier_simulations, author_id, created_at, finished_at)
values (1, 'First look', 'CANCELLED', 'study', 1, '1', 10, 1, 1, 0, 0, 3, now(), now());
