package org.leadline.service.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.monitoring.Protocol;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.result.AdviceJson;
import org.leadline.formats.result.CircumstancesJson;
import org.leadline.formats.text.Json;
import org.leadline.service.advice.AdoptedAdvice;
import org.leadline.service.advice.Adoptions;
import org.leadline.service.advice.AdviceRequest;
import org.leadline.service.advice.Advising;
import org.leadline.service.advice.Monitoring;
import org.leadline.service.advice.Proposal;
import org.leadline.service.advice.Proposals;
import org.leadline.service.support.TextChecks;

@Path("/v1")
@Tag(name = "Advice")
@Consumes(MediaType.APPLICATION_JSON)
public class AdviceResource {
    private final Caller caller;
    private final Advising advising;
    private final Adoptions adoptions;
    private final Monitoring monitoring;

    public record AdviceQuestion(
            @Nullable Long dataVersionId,
            @Nullable List<Long> procedureVersionIds,
            @Nullable Integer year,
            @Nullable Double lastTac,
            @Nullable Integer lastHistoricalYear) {}

    public record AdviceAnswers(
            int year, int lastHistoricalYear, List<String> cautions, List<AdviceAnswer> procedures) {}

    /** {@code advice} is left out where there are problems. */
    public record AdviceAnswer(
            long versionId, String name, @Nullable JsonNode advice, List<Problem> problems) {
        static AdviceAnswer of(Proposal proposal) {
            JsonNode advice =
                    proposal.advice() == null ? null : Json.parse(Json.pretty(AdviceJson.of(proposal.advice())));
            return new AdviceAnswer(
                    proposal.procedure().id(), proposal.procedure().name(), advice, proposal.problems());
        }
    }

    public record NewAdoption(
            @Nullable Long dataVersionId,
            @Nullable Long procedureVersionId,
            @Nullable Integer year,
            @Nullable Double lastTac,
            @Nullable Integer lastHistoricalYear,
            @Nullable String note) {}

    /** {@code mp} is the MP's position in the run, from 0. */
    public record CircumstancesQuestion(
            @Nullable Long dataVersionId,
            @Nullable Integer mp,
            @Nullable JsonNode protocol) {}

    AdviceResource(Caller caller, Advising advising, Adoptions adoptions, Monitoring monitoring) {
        this.caller = caller;
        this.advising = advising;
        this.adoptions = adoptions;
        this.monitoring = monitoring;
    }

    @POST
    @Path("/projects/{id}/advice")
    @Operation(summary = "Apply MPs to a version of a data set; nothing is stored")
    public AdviceAnswers advise(@RestPath long id, AdviceQuestion asked) {
        Proposals proposals = advising.compare(
                caller.user(),
                id,
                new AdviceRequest(asked.dataVersionId(), asked.year(), asked.lastTac(), asked.lastHistoricalYear()),
                TextChecks.list(
                        "procedureVersionIds",
                        TextChecks.required("procedureVersionIds", asked.procedureVersionIds())));
        return new AdviceAnswers(
                proposals.year(),
                proposals.lastHistoricalYear(),
                proposals.cautions(),
                proposals.each().stream().map(AdviceAnswer::of).toList());
    }

    @POST
    @Path("/projects/{id}/adopted-advice")
    @ResponseStatus(201)
    @Operation(summary = "Work out one MP's advice, and record it as adopted")
    public AdoptedAdvice adopt(@RestPath long id, NewAdoption asked) {
        return advising.adopt(
                caller.user(),
                id,
                new AdviceRequest(asked.dataVersionId(), asked.year(), asked.lastTac(), asked.lastHistoricalYear()),
                asked.procedureVersionId(),
                asked.note());
    }

    @GET
    @Path("/projects/{id}/adopted-advice")
    @Operation(summary = "List the adopted advice, the latest year first")
    public List<AdoptedAdvice> adopted(@RestPath long id) {
        return adoptions.list(caller.user(), id);
    }

    @POST
    @Path("/runs/{id}/exceptional-circumstances")
    @Operation(summary = "Compare a version of a data set with the run's predictions for an MP; nothing is stored")
    public JsonNode circumstances(@RestPath long id, CircumstancesQuestion asked) {
        JsonNode given = asked.protocol() == null || asked.protocol().isNull() ? Json.object() : asked.protocol();
        Protocol protocol = AssessmentResource.read("protocol", given, json -> Definitions.read(Protocol.class, json));
        int mp = TextChecks.required("mp", asked.mp());
        return CircumstancesJson.of(monitoring.check(caller.user(), id, mp, asked.dataVersionId(), protocol));
    }
}
