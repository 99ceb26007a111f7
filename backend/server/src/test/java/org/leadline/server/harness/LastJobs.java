package org.leadline.server.harness;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/** Keeps the last job of all work from being dispatched, so that no run can end before a test has disturbed it. */
public final class LastJobs implements AutoCloseable {
    private final DataSource database;

    private LastJobs(DataSource database) {
        this.database = database;
    }

    /** Holds them until they are released or this is closed, across restarts of the database too. */
    public static LastJobs heldIn(DataSource database) throws SQLException {
        var held = new LastJobs(database);
        held.execute("""
                create table if not exists last_jobs_held ();
                create or replace function hold_last_job() returns trigger language plpgsql as $$
                begin
                    if exists (select from last_jobs_held)
                            and new.id = (select max(id) from job where work_id = new.work_id) then
                        return null;
                    end if;
                    return new;
                end $$;
                create or replace trigger hold_last_job before update on job
                    for each row when (old.state = 'WAITING' and new.state = 'DISPATCHED')
                    execute function hold_last_job();
                insert into last_jobs_held default values""");
        return held;
    }

    public void release() throws SQLException {
        execute("delete from last_jobs_held");
    }

    @Override
    public void close() throws SQLException {
        release();
    }

    private void execute(String commands) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(commands);
        }
    }
}
