package org.leadline.formats.result;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Study;

/**
 * Writes a {@link YearlyFile}, ordered by OM, MP, simulation and year, from blocks that come ordered by OM and
 * simulation. An OM's first section goes straight out; the others wait in temporary files until the OM is complete.
 */
public final class TrajectoryWriter implements Closeable {
    public static final String FILE = "trajectories.csv";

    private final OutputStream out;
    private final List<FileChannel> waiting = new ArrayList<>();
    private final Study study;
    private final YearlyFile file;
    private int om;
    private int nextSimulation = 1;

    /** A block's rows as text, by section. Formatting is most of the work, and any thread may do it. */
    public static final class Rows {
        private final int om;
        private final int firstSimulation;
        private final int simulations;
        private final List<byte[]> text;

        public Rows(Study study, ResultBlock block) {
            this(study, YearlyFile.TRAJECTORIES, block);
        }

        public Rows(Study study, YearlyFile file, ResultBlock block) {
            om = block.om();
            firstSimulation = block.firstSimulation();
            simulations = block.simulations();
            text = file.sections(study, block).stream()
                    .map(section -> section.toString().getBytes(StandardCharsets.UTF_8))
                    .toList();
        }
    }

    public TrajectoryWriter(Study study, OutputStream out) throws IOException {
        this(study, YearlyFile.TRAJECTORIES, out);
    }

    /** Starts the file. The stream is the caller's to close. */
    public TrajectoryWriter(Study study, YearlyFile file, OutputStream out) throws IOException {
        this.study = study;
        this.file = file;
        this.out = out;
        out.write(file.header().getBytes(StandardCharsets.UTF_8));
    }

    public void write(ResultBlock block) throws IOException {
        write(new Rows(study, file, block));
    }

    public void write(Rows rows) throws IOException {
        if (rows.om < om || (rows.om == om && rows.firstSimulation < nextSimulation)) {
            throw new IllegalArgumentException("Blocks must come once each, in order of OM and simulation");
        }
        if (rows.om > om) {
            finish();
        }
        om = rows.om;
        nextSimulation = rows.firstSimulation + rows.simulations;
        out.write(rows.text.get(0));
        for (int section = 1; section < rows.text.size(); section++) {
            if (waiting.size() < section) {
                waiting.add(FileChannel.open(
                        Files.createTempFile("leadline-", ".csv"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE));
            }
            Channels.newOutputStream(waiting.get(section - 1)).write(rows.text.get(section));
        }
    }

    /** Writes the rows that are still waiting. Call it after the last block. */
    public void finish() throws IOException {
        for (FileChannel channel : waiting) {
            Channels.newInputStream(channel.position(0)).transferTo(out);
            channel.truncate(0);
        }
        out.flush();
    }

    /** Removes the temporary files. */
    @Override
    public void close() throws IOException {
        for (FileChannel channel : waiting) {
            channel.close();
        }
    }
}
