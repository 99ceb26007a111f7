package org.leadline.formats.conditioning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.leadline.engine.Engine;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.StudyFiles;
import org.leadline.formats.table.DataDefinition;
import org.leadline.formats.text.Json;

/** The file that asks for a conditioning, and the files that answer it. */
public final class ConditioningFiles {
    public static final String REPORT = "conditioning-report.json";

    /** A study of all the OMs, written only where every cell converged. */
    public static final String STUDY = "conditioned-study.json";

    /** The names of the files that a conditioning may write besides its report. */
    public static final Pattern OTHERS = Pattern.compile("conditioned-(om-\\d+|study)\\.json");

    private ConditioningFiles() {}

    /** Reads a conditioning, with the data and the base OM in place of their paths, which are relative to it. */
    public static JsonNode resolve(Path file, Function<Path, DataSet> dataReader) {
        return resolveJoining(file, paths -> {
            if (paths.size() > 1) {
                throw new InvalidInputException("", "must be one file");
            }
            return dataReader.apply(paths.get(0));
        });
    }

    /** The same, where the data may be a list of paths. */
    public static JsonNode resolveJoining(Path file, Function<List<Path>, DataSet> dataReader) {
        JsonNode json = Json.read(file);
        if (json instanceof ObjectNode conditioning) {
            JsonNode data = conditioning.path("data");
            List<JsonNode> named = data.isArray() ? data.valueStream().toList() : List.of(data);
            if (!named.isEmpty() && named.stream().allMatch(JsonNode::isTextual)) {
                conditioning.set("data", Definitions.from("data", () -> {
                    List<Path> paths = named.stream()
                            .map(path -> StudyFiles.beside(file, path.textValue()))
                            .toList();
                    String name = String.valueOf(paths.get(0).getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
                    return DataDefinition.json(name, "", "", dataReader.apply(paths));
                }));
            }
            String base = conditioning.path("base").textValue();
            if (base != null) {
                conditioning.set(
                        "base",
                        Definitions.from(
                                "base", () -> Definitions.from(base, () -> Json.read(StudyFiles.beside(file, base)))));
            }
        }
        return json;
    }

    /** Every cell's fit, without its OM. */
    public static ObjectNode report(String name, String dataName, String engineVersion, List<CellFit> fits) {
        ObjectNode report = Json.object()
                .put("name", name)
                .put("data", dataName)
                .put("engineVersion", engineVersion)
                .put("converged", fits.stream().allMatch(cell -> cell.fit().converged()));
        report.putArray("cells").addAll(fits.stream().map(CellFit::report).toList());
        return report;
    }

    /** The report, an OM for each cell that converged, and the study, by file name. */
    public static Map<String, byte[]> files(Conditioner conditioner, List<CellFit> fits) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(REPORT, Json.file(report(conditioner.name(), conditioner.dataName(), Engine.VERSION, fits)));
        ObjectNode study = Json.object().put("name", conditioner.name());
        conditioner
                .laterTacs()
                .forEach((year, tac) -> study.withObjectProperty("fixedTacs").put(year.toString(), tac));
        ArrayNode members = study.putArray("operatingModels");
        for (int i = 0; i < fits.size(); i++) {
            CellFit cell = fits.get(i);
            ObjectNode model = cell.model();
            if (model != null) {
                String file = "conditioned-om-" + (i + 1) + ".json";
                files.put(file, Json.file(model));
                ObjectNode member = members.addObject().put("model", file).put("weight", cell.weight());
                cell.factors().forEach(member.putObject("factors")::put);
            }
        }
        if (members.size() == fits.size()) {
            ObjectNode procedure = study.putArray("procedures").addObject().put("name", "Average catch");
            procedure.putObject("rule").put("type", "average-catch");
            files.put(STUDY, Json.file(study));
        }
        return files;
    }
}
