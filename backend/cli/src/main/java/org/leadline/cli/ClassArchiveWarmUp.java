package org.leadline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the common commands on a little data. The launcher has Java archive the classes that this loads, so that later
 * commands start sooner.
 */
public final class ClassArchiveWarmUp {
    private ClassArchiveWarmUp() {}

    /** Takes the folder of the examples. */
    public static void main(String[] args) throws IOException {
        Path examples = Path.of(args[0]);
        Path scratch = Files.createTempDirectory("leadline-");
        var nowhere = new PrintWriter(Writer.nullWriter());
        try {
            String out = scratch.resolve("results").toString();
            for (String study : List.of(
                    "benchmarks/emp.json", "benchmarks/sp.json", "benchmarks/sca.json", "swordfish/study.json")) {
                Main.run(
                        nowhere,
                        nowhere,
                        "run",
                        examples.resolve(study).toString(),
                        "--out",
                        out,
                        "--simulations",
                        "1");
            }
            Main.run(
                    nowhere,
                    nowhere,
                    "advise",
                    examples.resolve("advice/procedure.json").toString(),
                    examples.resolve("conditioning/data.csv").toString());
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
