package org.leadline.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.leadline.cli.local.LocalConditioning;
import org.leadline.cli.output.ResultFolder;
import org.leadline.cli.remote.RemoteConditioning;
import org.leadline.engine.conditioning.FitReport;
import org.leadline.engine.definition.Words;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.formats.conditioning.CellFit;
import org.leadline.formats.conditioning.Conditioner;
import org.leadline.formats.conditioning.ConditioningFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "condition",
        description =
                "Fits OMs to a fishery's data, and writes them with a report. Exits 1 if a fit does not converge.")
@SuppressWarnings("NullAway.Init")
final class ConditionCommand extends PrintingCommand implements Callable<Integer> {

    @Parameters(paramLabel = "CONDITIONING", description = "A conditioning file.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for the OMs and the report.")
    private Path out;

    @Mixin
    private ExecutionOptions venue;

    @Mixin
    private DataOptions dataOptions;

    @Override
    public Integer call() throws IOException, InterruptedException {
        String server = venue.server();
        JsonNode json = InputFiles.from(
                file, () -> ConditioningFiles.resolveJoining(file, data -> dataOptions.read(data, err())));
        Conditioner conditioner = InputFiles.from(file, () -> Conditioner.of(json));
        try (ResultFolder folder = ResultFolder.at(out)) {
            List<CellFit> fits = server == null
                    ? LocalConditioning.run(conditioner, venue.threads(), err())
                    : new RemoteConditioning(server, ExecutionOptions.token(), err()).run(json, venue.project());
            folder.write(ConditioningFiles.files(conditioner, fits));
            fits.stream()
                    .flatMap(cell -> cell.notes().stream())
                    .distinct()
                    .forEach(note -> err().println("Note: " + note));
            fits.forEach(this::describe);
            folder.publish(ConditioningFiles.OTHERS.asMatchPredicate(), err()).forEach(out()::println);
            long failed = fits.stream().filter(cell -> !cell.fit().converged()).count();
            if (failed > 0) {
                err().println("Failed: " + failed + " of " + fits.size()
                        + " fits did not converge. They have no OM, and there is no study.");
            }
            return failed == 0 ? 0 : 1;
        }
    }

    private void describe(CellFit cell) {
        FitReport fit = cell.fit();
        if (fit.converged()) {
            FitReport.Interval status = fit.latest("ssbOverSsbMsy");
            err().println(cell.name() + ": converged. SSB/" + StatusBasis.name("SSBMSY", fit.target()) + " in "
                    + fit.lastYear() + " is "
                    + Words.brief(status.fit()) + " (90%: " + Words.brief(status.lower()) + " to "
                    + Words.brief(status.upper()) + ")");
        } else {
            err().println(cell.name() + ": NOT CONVERGED. " + fit.failure());
        }
        fit.cautions().forEach(caution -> err().println("  Warning: " + caution));
    }
}
