package org.leadline.service.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.table.DataFiles;
import org.leadline.formats.table.DataReading;
import org.leadline.formats.table.DataSource;
import org.leadline.formats.table.JoinedReading;
import org.leadline.formats.table.ReadOptions;
import org.leadline.formats.table.ReadingJson;
import org.leadline.formats.text.TextFiles;
import org.leadline.service.data.DataSets;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.support.TextChecks;

@Path("/v1")
@Tag(name = "Data sets")
public class DataResource {
    private static final String BODY =
            "The body is the file: a table as text or xlsx, a Lowestoft file or an R file. A form may have several, as parts named file.";

    private final Caller caller;
    private final DataSets dataSets;
    private final Library library;

    /** How to read an uploaded file, as the options of the {@code data} command. */
    public record Corrections(
            @RestQuery List<String> sheet,
            @RestQuery List<String> object,
            @RestQuery @Nullable String stock,
            @RestQuery @Nullable String decimal,
            @RestQuery List<String> column,
            @RestQuery @Nullable String unit) {
        List<DataSource> applyTo(List<DataSource> files) {
            return DataSource.sharing(
                    files,
                    sheet,
                    object,
                    ReadOptions.parse(null, decimal, column).withStock(stock));
        }

        String unitOr(DataReading reading) {
            return Objects.requireNonNullElse(unit, reading.unit());
        }
    }

    DataResource(Caller caller, DataSets dataSets, Library library) {
        this.caller = caller;
        this.dataSets = dataSets;
        this.library = library;
    }

    @GET
    @Path("/projects/{id}/data-sets")
    @Operation(summary = "List a project's data sets")
    public List<LibraryItem> list(
            @RestPath long id, @RestQuery @DefaultValue("") String search, @RestQuery boolean archived) {
        return library.list(caller.user(), id, ItemKind.DATA_SET, search, archived);
    }

    @POST
    @Path("/projects/{id}/data-sets/preview")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Say how a data file is understood; nothing is stored", description = BODY)
    public JsonNode preview(@RestPath long id, @BeanParam Corrections corrections, byte[] file) {
        return preview(id, corrections, body(file));
    }

    @POST
    @Path("/projects/{id}/data-sets/preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Say how data files are understood; nothing is stored", description = BODY)
    public JsonNode previewJoined(
            @RestPath long id, @BeanParam Corrections corrections, @RestForm("file") List<FileUpload> files) {
        return preview(id, corrections, parts(files));
    }

    @POST
    @Path("/projects/{id}/data-sets")
    @Consumes(MediaType.WILDCARD)
    @ResponseStatus(201)
    @Operation(summary = "Add a data set from a file", description = BODY)
    public LibraryVersion add(
            @RestPath long id,
            @RestQuery @Nullable String name,
            @RestQuery @DefaultValue("") String description,
            @BeanParam Corrections corrections,
            byte[] file) {
        return add(id, name, description, corrections, body(file));
    }

    @POST
    @Path("/projects/{id}/data-sets")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @Operation(summary = "Add a data set from files", description = BODY)
    public LibraryVersion addJoined(
            @RestPath long id,
            @RestQuery @Nullable String name,
            @RestQuery @DefaultValue("") String description,
            @BeanParam Corrections corrections,
            @RestForm("file") List<FileUpload> files) {
        return add(id, name, description, corrections, parts(files));
    }

    @POST
    @Path("/data-sets/{id}/versions")
    @Consumes(MediaType.WILDCARD)
    @ResponseStatus(201)
    @Operation(summary = "Save the next version of a data set from a file", description = BODY)
    public LibraryVersion addVersion(
            @RestPath long id,
            @RestQuery @Nullable Integer basedOn,
            @RestQuery @DefaultValue("") String note,
            @BeanParam Corrections corrections,
            byte[] file) {
        return addVersion(id, basedOn, note, corrections, body(file));
    }

    @POST
    @Path("/data-sets/{id}/versions")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @Operation(summary = "Save the next version of a data set from files", description = BODY)
    public LibraryVersion addJoinedVersion(
            @RestPath long id,
            @RestQuery @Nullable Integer basedOn,
            @RestQuery @DefaultValue("") String note,
            @BeanParam Corrections corrections,
            @RestForm("file") List<FileUpload> files) {
        return addVersion(id, basedOn, note, corrections, parts(files));
    }

    @GET
    @Path("/versions/{id}/data.csv")
    @Produces(MediaType.WILDCARD)
    @Operation(
            summary = "Download a version of a data set",
            description = "The layout openmse holds everything; wide holds the catches, indices and TACs.")
    public Response download(@RestPath long id, @RestQuery @DefaultValue("openmse") String layout) {
        DataSet data = dataSets.version(caller.user(), id).data();
        String csv = switch (layout) {
            case "openmse" -> DataFiles.openMseLayout(data);
            case "wide" -> DataFiles.yearTable(data);
            default -> throw new InvalidInputException("layout", "must be openmse or wide");
        };
        return ResultResource.attachment("data-" + id + ".csv", csv);
    }

    private JsonNode preview(long project, Corrections corrections, List<DataSource> files) {
        JoinedReading reading = dataSets.examine(caller.user(), project, corrections.applyTo(files));
        return ReadingJson.of(reading, reading.whole().nameOr("Data"));
    }

    private LibraryVersion add(
            long project, @Nullable String name, String description, Corrections corrections, List<DataSource> files) {
        DataReading reading = dataSets.examine(caller.user(), project, corrections.applyTo(files))
                .whole();
        DataSet data = reading.require();
        String chosen = Objects.requireNonNullElse(name, reading.name());
        return dataSets.create(caller.user(), project, chosen, description, corrections.unitOr(reading), data)
                .version();
    }

    private LibraryVersion addVersion(
            long item, @Nullable Integer basedOn, String note, Corrections corrections, List<DataSource> files) {
        var base = dataSets.numbered(caller.user(), item, TextChecks.required("basedOn", basedOn));
        DataReading reading = dataSets.examine(caller.user(), base.version().projectId(), corrections.applyTo(files))
                .whole();
        String unit = corrections.unitOr(reading);
        return dataSets.save(caller.user(), base.with(unit.isEmpty() ? base.unit() : unit, reading.require()), note)
                .version();
    }

    private static List<DataSource> body(byte[] file) {
        return List.of(new DataSource("", file, ReadOptions.NONE));
    }

    private static List<DataSource> parts(List<FileUpload> files) {
        if (files.isEmpty() || files.size() > DataSource.MOST) {
            throw new InvalidInputException(
                    "file", "send from 1 to " + DataSource.MOST + " files as parts of this name");
        }
        return files.stream()
                .map(file -> new DataSource(
                        Objects.requireNonNullElse(file.fileName(), ""),
                        TextFiles.bytes(file.uploadedFile()),
                        ReadOptions.NONE))
                .toList();
    }
}
