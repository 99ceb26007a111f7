package org.leadline.service.catalogue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.study.Simulator;
import org.leadline.formats.definition.Catalogue;
import org.leadline.formats.definition.Definitions;
import org.leadline.service.accounts.User;
import org.leadline.service.assessments.Assessments;
import org.leadline.service.data.DataSets;
import org.leadline.service.data.StoredData;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.library.ModelChoice;
import org.leadline.service.library.ModelSets;
import org.leadline.service.projects.Access;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.RunRequest;
import org.leadline.service.runs.RunSubmissions;
import org.leadline.service.runs.StudyAssembler;
import org.leadline.service.support.TextChecks;

/** Says which presets can run on a project's data sets, OMs and sets, and tries them all at once. */
@ApplicationScoped
public class Screenings {
    private static final String PATH = "versionId";

    private final Library library;
    private final ModelSets sets;
    private final DataSets dataSets;
    private final StudyAssembler assembler;
    private final RunSubmissions submissions;
    private final Access access;

    /**
     * A run of the presets that the data of an OM or a set can feed.
     *
     * @param versionId of the OM or the set
     * @param interval the years between updates, for presets without a schedule of their own
     * @param names those to run instead, as far as the OMs can simulate what they read
     */
    public record Request(
            @Nullable Long versionId, int simulations, int projectionYears, int interval, List<String> names) {
        public Request {
            names = TextChecks.list("names", names);
        }
    }

    /** A preset's advice on real data, or why it has none. */
    public record Answer(@Nullable Advice advice, String refusal) {}

    Screenings(
            Library library,
            ModelSets sets,
            DataSets dataSets,
            StudyAssembler assembler,
            RunSubmissions submissions,
            Access access) {
        this.library = library;
        this.sets = sets;
        this.dataSets = dataSets;
        this.assembler = assembler;
        this.submissions = submissions;
        this.access = access;
    }

    /** Every preset, checked against a version of a data set, an OM or a set where one is given. */
    public List<Catalogue.Entry> catalogue(User user, long projectId, @Nullable Long versionId) {
        access.requireRead(user, projectId);
        if (versionId == null) {
            return Catalogue.against(List.of());
        }
        LibraryVersion version = subject(user, projectId, versionId);
        if (version.kind() == ItemKind.DATA_SET) {
            StoredData stored = dataSets.version(user, versionId);
            return Catalogue.against(List.of(Setting.of(stored.data(), stored.label())));
        }
        return Catalogue.against(members(user, version).stream()
                .map(member -> Definitions.read(
                        OperatingModel.class,
                        library.version(user, member.versionId()).definition()))
                .map(Simulator::settingOf)
                .toList());
    }

    /** The advice of entries of a data set's {@link #catalogue} for the year after its last catch, by name. It is worked out on the calling thread. */
    public Map<String, Answer> advise(User user, long projectId, long dataVersionId, List<Catalogue.Entry> entries) {
        StoredData stored = dataSets.referenced(user, projectId, dataVersionId, PATH);
        Map<String, Answer> answers = new LinkedHashMap<>();
        for (Catalogue.Entry entry : entries) {
            if (entry.canRun()) {
                answers.put(entry.name(), answer(entry.procedure(), stored));
            }
        }
        return answers;
    }

    private static Answer answer(Procedure procedure, StoredData stored) {
        try {
            return new Answer(Assessments.advise(procedure, stored.data(), stored.label(), null, null), "");
        } catch (InvalidInputException unfit) {
            return new Answer(null, unfit.problems().get(0).message());
        }
    }

    /** Starts the run. Its MPs go to the library's archive, from where one that does well can be restored. */
    @Transactional
    public Run screen(User user, long projectId, Request request) {
        access.requireWrite(user, projectId);
        LibraryVersion version = subject(user, projectId, TextChecks.required(PATH, request.versionId()));
        if (version.kind() == ItemKind.DATA_SET) {
            throw new InvalidInputException(
                    PATH, "must be a version of an OM or a set; condition an OM on the data first");
        }
        Problems problems = new Problems();
        List<Catalogue.Entry> all = catalogue(user, projectId, version.id());
        request.names()
                .forEach(name -> problems.at("names")
                        .requireKnown(
                                "preset",
                                name,
                                all.stream().map(Catalogue.Entry::name).toList()));
        if (request.interval() < 1 || request.interval() > request.projectionYears()) {
            problems.at("interval").add("must be from 1 to the number of projection years");
        }
        problems.throwIfAny();
        List<Long> procedures = all.stream()
                .filter(entry -> request.names().isEmpty()
                        ? entry.canRun()
                        : entry.canBeChosen() && request.names().contains(entry.name()))
                .map(entry -> library.shelve(
                                user, projectId, ItemKind.PROCEDURE, Catalogue.every(request.interval(), entry))
                        .id())
                .toList();
        boolean isSet = version.kind() == ItemKind.MODEL_SET;
        String name = "Screening on " + version.name();
        return submissions.submit(
                user,
                projectId,
                assembler.assemble(
                        user,
                        projectId,
                        new RunRequest(
                                name.substring(0, Math.min(name.length(), 150)),
                                request.simulations(),
                                1,
                                request.projectionYears(),
                                Map.of(),
                                List.of(),
                                isSet ? List.of(version.id()) : List.of(),
                                isSet ? List.of() : members(user, version),
                                procedures)));
    }

    private LibraryVersion subject(User user, long projectId, long versionId) {
        LibraryVersion version = library.version(user, versionId);
        if (version.projectId() != projectId || version.kind() == ItemKind.PROCEDURE) {
            throw new InvalidInputException(PATH, "must be a version of one of this project's data sets, OMs or sets");
        }
        return version;
    }

    private List<ModelChoice> members(User user, LibraryVersion version) {
        return version.kind() == ItemKind.MODEL_SET
                ? sets.version(user, version.id()).definition().members()
                : List.of(ModelChoice.of(version.id()));
    }
}
