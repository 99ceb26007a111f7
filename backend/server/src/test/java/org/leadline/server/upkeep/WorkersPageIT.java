package org.leadline.server.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Visitor;

class WorkersPageIT {
    @Test
    void itListsTheLiveWorkersAndMarksOneOfAnotherEngineAsItComes() throws IOException, SQLException {
        try (Visitor user = SharedServer.admin();
                Connection database = SharedServer.database()) {
            user.page().navigate(SharedServer.url() + "/projects");
            user.follow("Workers");
            user.see("2 threads");

            database.createStatement().execute("insert into worker values (gen_random_uuid(), '7@old', 4, '0', now())");

            user.see("0: gets no jobs");
            assertThat(SharedServer.api().fetch("/q/metrics").body())
                    .contains("leadline_workers_mismatched 1.0", "leadline_worker_threads 2.0");
            assertThat(user.barriers()).isEmpty();
            assertThat(user.errors()).isEmpty();
            database.createStatement().execute("delete from worker where name = '7@old'");
        }
    }
}
