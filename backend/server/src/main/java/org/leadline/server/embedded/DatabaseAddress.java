package org.leadline.server.embedded;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** How to reach PostgreSQL. */
public record DatabaseAddress(String url, String user, String password) {
    /** Opens a new connection each time it is asked for one. */
    public DataSource dataSource() {
        var source = new PGSimpleDataSource();
        source.setUrl(url);
        source.setUser(user);
        source.setPassword(password);
        source.setSocketTimeout(30);
        return source;
    }

    /** A connection that waits for as long as a statement takes. */
    public Connection patientConnection() throws SQLException {
        Connection connection = dataSource().getConnection();
        connection.setNetworkTimeout(Runnable::run, 0);
        return connection;
    }

    /** Leaves out the password, and the URL's parameters, which may hold one. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
