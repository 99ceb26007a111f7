package org.leadline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leadline.cli.output.ResultFolder;
import org.leadline.engine.definition.Words;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.RecruitmentChoice;
import org.leadline.formats.definition.RecruitmentFits;
import org.leadline.formats.importing.ImportJson;
import org.leadline.formats.importing.ModelFiles;
import org.leadline.formats.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Makes OMs from the results of Stock Synthesis, FLR, SAM, ASAP and BAM, and from openMSE's workbooks and Hist objects.")
@SuppressWarnings("NullAway.Init")
final class ImportCommand extends PrintingCommand implements Callable<Integer> {
    private static final String STUDY = "study";

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "A Report.sso, which may be gzipped; a folder or a zip with one or several; an .xlsx workbook; or an .rds, .RData or .rdat file of R.")
    private List<Path> files;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "MODEL",
            description = "The OM's file. For several OMs, a folder for the OMs and a study of them as one set.")
    private Path out;

    @Option(
            names = "--uncertainty",
            description = "Starts each simulation from its own draw of the assessment's estimates.")
    private boolean uncertainty;

    @Option(
            names = "--covar",
            paramLabel = "FILE",
            description =
                    "The report's covar.sso, which may be gzipped, for the draws' correlations. Implies --uncertainty.")
    private @Nullable Path covar;

    @Option(
            names = "--steps-per-year",
            paramLabel = "N",
            description = "For an assessment that counts parts of a year as years: 4 for quarters.")
    private @Nullable Integer stepsPerYear;

    @Option(
            names = "--last-year",
            paramLabel = "YEAR",
            description = "The calendar year in which such an assessment ends.")
    private @Nullable Integer lastYear;

    @Option(
            names = "--object",
            paramLabel = "NAME",
            description = "Which object to import, where a file of R holds several.")
    private @Nullable String object;

    @Option(
            names = "--recruitment",
            paramLabel = "KEY",
            description =
                    "The future recruitment of an FLStock, SAM, ASAP or BAM: assessment, beverton-holt, ricker, hockey-stick or resample. The output lists the fits.")
    private @Nullable String recruitment;

    @Option(names = "--json", description = "Prints the notes and the series to plot against the assessment as JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        InputFiles.require(
                files.size() <= ModelFiles.MOST_FILES,
                "FILE",
                "at most " + ModelFiles.MOST_FILES + " can be imported at once");
        InputFiles.require(
                covar == null || files.size() == 1,
                "--covar",
                "belongs to one report; for several, give their folders, each with its covar.sso");
        ImportOptions options = options();
        List<ImportedModel> models = ModelFiles.readAll(
                files,
                file -> InputFiles.from(file, () -> ModelFiles.read(file, ModelFiles.nameOf(file), options, covar)));
        boolean single = models.size() == 1;
        if (single) {
            InputFiles.require(!Files.isDirectory(out), "--out", "is a folder; name the OM's file, such as model.json");
            InputFiles.require(!isOut(files.get(0)) && !isOut(covar), "--out", "is the file to import");
            InputFiles.require(
                    !out.toString().matches("(?is).*\\.sso(\\.gz)?") || !Files.exists(out),
                    "--out",
                    "is a file of Stock Synthesis");
            InputFiles.require(
                    !out.toString().matches("(?is).*\\.(rds|rda|rdat|rdata|hist)") || !Files.exists(out),
                    "--out",
                    "is a file of R");
        } else if (files.size() == 1) {
            InputFiles.require(
                    !out.toString().endsWith(".json"),
                    "--out",
                    "must name a folder, since there are " + models.size() + " assessments in " + files.get(0));
        }
        Path parent = out.toAbsolutePath().getParent();
        try (ResultFolder folder = ResultFolder.at(single && parent != null ? parent : out)) {
            if (single) {
                folder.write(
                        String.valueOf(out.getFileName()),
                        Json.file(models.get(0).model()));
            } else {
                writeSet(folder, models);
            }
            folder.publish(name -> false, err()).forEach(file -> err().println("Wrote " + file));
        }
        for (ImportedModel model : models) {
            model.warnings().forEach(warning -> err().println("Warning: " + model.name() + ": " + warning));
        }
        if (json) {
            ArrayNode all = Json.object().arrayNode();
            models.forEach(model -> all.add(ImportJson.of(model)));
            print(all);
        } else {
            models.forEach(model -> describe(model, out()));
        }
        return 0;
    }

    private ImportOptions options() {
        if (stepsPerYear != null) {
            InputFiles.requireWithin("--steps-per-year", stepsPerYear, 1, ImportOptions.MOST_STEPS);
        }
        if (lastYear != null) {
            InputFiles.requireWithin("--last-year", lastYear, 1, ImportOptions.LATEST_YEAR);
        }
        return new ImportOptions(
                uncertainty || covar != null,
                stepsPerYear,
                lastYear,
                object,
                RecruitmentChoice.of(recruitment, "--recruitment"));
    }

    private boolean isOut(@Nullable Path input) throws IOException {
        return input != null && Files.exists(out) && Files.isSameFile(out, input);
    }

    private static void writeSet(ResultFolder folder, List<ImportedModel> models) throws IOException {
        ObjectNode study = Json.object()
                .put("name", "Imported set")
                .put("simulations", 100)
                .put("projectionYears", 30);
        ArrayNode members = study.putArray("operatingModels");
        Set<String> taken = new HashSet<>(Set.of(STUDY));
        for (ImportedModel model : models) {
            String stem = model.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
            String name = stem;
            for (int number = 2; !taken.add(name); number++) {
                name = stem + "-" + number;
            }
            folder.write(name + ".json", Json.file(model.model()));
            members.addObject().put("model", name + ".json").put("weight", 1);
        }
        ArrayNode procedures = study.putArray("procedures");
        List.of("Average_Catch", "ITarget_1")
                .forEach(preset -> procedures
                        .addObject()
                        .putObject("rule")
                        .put("type", "preset")
                        .put("name", preset));
        folder.write(STUDY + ".json", Json.file(study));
    }

    private static void describe(ImportedModel model, PrintWriter out) {
        out.println(model.name() + ", from " + model.source());
        for (ImportedModel.Figure figure : model.figures()) {
            out.printf(
                    Locale.ROOT,
                    "  %s: %s in the assessment, %s in the OM (%+.1f%%)%n",
                    figure.quantity(),
                    Words.brief(figure.assessment()),
                    Words.brief(figure.model()),
                    100 * figure.difference());
        }
        RecruitmentFits recruitment = model.recruitment();
        if (recruitment != null) {
            list(
                    "Recruitment, to choose with --recruitment KEY:",
                    recruitment.fits().stream()
                            .map(fit -> inWords(fit, fit.choice() == recruitment.chosen()))
                            .toList(),
                    out);
        }
        list("Approximated:", model.approximations(), out);
        list(
                "Unused:",
                model.unused().stream()
                        .map(one -> one.parameter() + ": " + one.reason())
                        .toList(),
                out);
    }

    private static String inWords(RecruitmentFits.Fit fit, boolean taken) {
        RecruitmentFits.Points points = fit.points();
        String line = fit.choice().key() + (taken ? " (taken)" : "") + ": steepness " + Words.brief(fit.steepness())
                + ", sigma " + Words.brief(fit.sigma())
                + (Double.isNaN(fit.aic()) ? "" : String.format(Locale.ROOT, ", AIC %+.1f", fit.aic()))
                + (points == null
                        ? ""
                        : "; at " + points.target() + ", F " + Words.brief(points.f()) + ", SSB "
                                + Words.brief(points.ssb()) + " of an unfished " + Words.brief(points.unfishedSsb())
                                + ", catch " + Words.brief(points.deadCatch()));
        return (line + ". " + fit.doubt()).strip();
    }

    private static void list(String heading, List<String> lines, PrintWriter out) {
        if (!lines.isEmpty()) {
            out.println("  " + heading);
            lines.forEach(line -> out.println("  - " + line));
        }
    }
}
