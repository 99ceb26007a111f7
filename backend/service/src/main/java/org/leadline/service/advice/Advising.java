package org.leadline.service.advice;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Range;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.procedure.Procedure;
import org.leadline.formats.definition.Definitions;
import org.leadline.service.accounts.User;
import org.leadline.service.assessments.Assessments;
import org.leadline.service.data.DataSets;
import org.leadline.service.data.StoredData;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.projects.Access;
import org.leadline.service.support.TextChecks;

/** Applies a project's MPs to its data sets, on the calling thread and outside any transaction. */
@ApplicationScoped
public class Advising {
    public static final int MOST_PROCEDURES = 50;

    private final DataSets dataSets;
    private final Library library;
    private final Adoptions adoptions;
    private final InputCautions cautions;
    private final Access access;

    Advising(DataSets dataSets, Library library, Adoptions adoptions, InputCautions cautions, Access access) {
        this.cautions = cautions;
        this.dataSets = dataSets;
        this.library = library;
        this.adoptions = adoptions;
        this.access = access;
    }

    /** Each MP's advice. An MP that cannot work on the data does not keep the others from answering. */
    public Proposals compare(User user, long projectId, AdviceRequest request, List<Long> procedureVersionIds) {
        if (procedureVersionIds.size() > MOST_PROCEDURES) {
            throw new InvalidInputException("procedureVersionIds", "may have at most " + MOST_PROCEDURES + " entries");
        }
        List<LibraryVersion> procedures = procedureVersionIds.stream()
                .map(id -> library.referenced(user, projectId, ItemKind.PROCEDURE, id, "procedureVersionIds"))
                .toList();
        return propose(user, projectId, request, procedures);
    }

    /** Works out one MP's advice, and records it as adopted. */
    public AdoptedAdvice adopt(
            User user,
            long projectId,
            AdviceRequest request,
            @Nullable Long procedureVersionId,
            @Nullable String note) {
        access.requireWrite(user, projectId);
        String reason = TextChecks.text("note", note);
        LibraryVersion procedure =
                library.referenced(user, projectId, ItemKind.PROCEDURE, procedureVersionId, "procedureVersionId");
        Proposals proposals = propose(user, projectId, request, List.of(procedure));
        Proposal only = proposals.each().get(0);
        if (only.advice() == null) {
            throw new InvalidInputException(only.problems()).in(procedure.name());
        }
        return adoptions.add(user, proposals, only.advice(), request.lastTac(), reason);
    }

    private Proposals propose(User user, long projectId, AdviceRequest request, List<LibraryVersion> procedures) {
        StoredData stored = dataSets.referenced(user, projectId, request.dataVersionId(), "dataVersionId");
        DataSet data = checked(stored.data(), request);
        int year = Objects.requireNonNullElse(request.year(), data.nextAdviceYear());
        List<Proposal> each = procedures.stream()
                .map(procedure -> apply(procedure, data, stored.label(), year, request.lastTac()))
                .toList();
        return new Proposals(
                stored,
                year,
                data.lastHistoricalYear(),
                each,
                cautions.of(user, projectId, data, year, request.lastTac(), procedures));
    }

    private static DataSet checked(DataSet data, AdviceRequest request) {
        if (request.lastTac() != null && !Range.of("[0, )").contains(request.lastTac())) {
            throw new InvalidInputException("lastTac", "must be a number from 0 to 1e15");
        }
        Integer last = request.lastHistoricalYear();
        if (last != null && (last < data.firstYear() || last > data.lastYear())) {
            throw new InvalidInputException(
                    "lastHistoricalYear",
                    "must be a year of the data, from " + data.firstYear() + " to " + data.lastYear());
        }
        return last == null ? data : data.withLastHistoricalYear(last);
    }

    private static Proposal apply(
            LibraryVersion version, DataSet data, String source, int year, @Nullable Double lastTac) {
        try {
            Procedure procedure = Definitions.procedure(version.definition());
            return new Proposal(version, Assessments.advise(procedure, data, source, year, lastTac), List.of());
        } catch (InvalidInputException unfit) {
            return new Proposal(version, null, unfit.problems());
        }
    }
}
