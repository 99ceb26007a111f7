-- The queue's one notion of work. Runs, evaluations and conditionings each refer to theirs, and keep their ids.
alter table run rename to work;
alter index run_pkey rename to work_pkey;

create table run (
    id bigint primary key references work,
    project_id bigint not null references project,
    number integer not null,
    name text not null,
    seed bigint not null,
    repeat_of bigint references run,
    deleted boolean not null default false,
    unique (project_id, number)
);
insert into run
select id, project_id, row_number() over (partition by project_id order by id), name, seed, repeat_of, deleted
from work where tuning_id is null and not conditioning;

alter table run_input drop constraint run_input_run_id_fkey, add foreign key (run_id) references run;
alter table guest_link drop constraint guest_link_run_id_fkey, add foreign key (run_id) references run;
alter table saved_view drop constraint saved_view_run_id_fkey, add foreign key (run_id) references run,
    drop constraint saved_view_other_run_id_fkey, add foreign key (other_run_id) references run;
alter table report_item drop constraint report_item_run_id_fkey, add foreign key (run_id) references run,
    drop constraint report_item_other_run_id_fkey, add foreign key (other_run_id) references run;

alter table conditioning rename column run_id to id;
alter table conditioning
    add column project_id bigint references project, add column number integer, add column name text,
    drop column cell_names;
update conditioning c set project_id = w.project_id, number = w.number, name = w.name
from (
    select id, project_id, name, row_number() over (partition by project_id order by id) as number
    from work where conditioning
) w where w.id = c.id;
alter table conditioning
    alter column project_id set not null, alter column number set not null, alter column name set not null,
    add unique (project_id, number);

alter table tuning add column number integer;
update tuning t set number = n.number
from (select id, row_number() over (partition by project_id order by id) as number from tuning) n where n.id = t.id;
alter table tuning alter column number set not null, add unique (project_id, number);

-- People see numbers that count within their project. The project's row is locked, so that no two take the same.
create function number_within_project() returns trigger language plpgsql as $$
begin
    perform from project where id = new.project_id for no key update;
    execute format('select coalesce(max(number), 0) + 1 from %I where project_id = $1', tg_table_name)
        into new.number using new.project_id;
    return new;
end
$$;
create trigger numbered before insert on run
    for each row when (new.number is null) execute function number_within_project();
create trigger numbered before insert on conditioning
    for each row when (new.number is null) execute function number_within_project();
create trigger numbered before insert on tuning
    for each row when (new.number is null) execute function number_within_project();

alter table work add column kind text;
update work set kind = case when conditioning then 'FIT' when tuning_id is null then 'RUN' else 'EVALUATION' end;
alter table work alter column kind set not null, drop constraint run_tuning_id_fkey,
    drop column name, drop column seed, drop column repeat_of, drop column deleted, drop column conditioning;
-- The work of one group takes turns with other work as if it were one.
alter table work rename column tuning_id to group_id;

alter table evaluation rename column run_id to work_id;
alter table result_block rename column run_id to work_id;
alter table job rename column run_id to work_id;
-- What a message calls the job, should it fail.
alter table job add column label text not null default 'A job';
