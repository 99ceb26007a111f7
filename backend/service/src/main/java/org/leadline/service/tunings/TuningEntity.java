package org.leadline.service.tunings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.Engine;
import org.leadline.engine.study.Study;
import org.leadline.engine.tuning.Tuning;
import org.leadline.service.runs.RunRequest;
import org.leadline.service.support.AuthoredEntity;
import org.leadline.service.support.JsonText;

@Entity(name = "Tuning")
@Table(name = "tuning")
@SuppressWarnings("NullAway.Init")
class TuningEntity extends AuthoredEntity {
    long projectId;

    @Generated
    int number;

    String name;

    @Enumerated(EnumType.STRING)
    TuningKind kind;

    @Enumerated(EnumType.STRING)
    TuningStatus status;

    String studyHash;
    String search;
    String selection;
    String answers;
    long seed;
    String engineVersion;
    int simulations;
    int modelCount;
    int budget;
    String note;

    boolean deleted;

    @Nullable
    String failure;

    @Nullable
    Long continuationOf;

    @Nullable
    Long repeatOf;

    @Formula("(select earlier.number from tuning earlier where earlier.id = coalesce(continuation_of, repeat_of))")
    @Nullable
    Integer earlierNumber;

    @Nullable
    String requestKey;

    @Nullable
    Instant finishedAt;

    TuningEntity() {}

    TuningEntity(long projectId, CheckedTuning checked, RunRequest selection, long authorId) {
        Study study = checked.tuner().study();
        Tuning tuning = checked.tuner().tuning();
        this.projectId = projectId;
        this.name = tuning.name();
        this.kind = TuningKind.of(tuning.kind());
        this.status = TuningStatus.RUNNING;
        this.studyHash = checked.study().input().hash();
        this.search = checked.search();
        this.selection = JsonText.of(JsonText.tree(selection));
        this.answers = "[]";
        this.seed = study.seed();
        this.engineVersion = Engine.VERSION;
        this.simulations = study.simulations();
        this.modelCount = study.operatingModels().size();
        this.budget = tuning.evaluationsAllowed();
        this.note = "";
        this.authorId = authorId;
    }

    ObjectNode searchJson() {
        return (ObjectNode) JsonText.parse(search);
    }

    RunRequest selectionRequest() {
        return JsonText.parse(selection, RunRequest.class);
    }

    List<String> parameterPaths() {
        return searchJson().path("parameters").findValuesAsText("path");
    }

    List<TuningAnswer> answerList() {
        return List.of(JsonText.parse(answers, TuningAnswer[].class));
    }

    void keepAnswers(List<TuningAnswer> present) {
        answers = JsonText.of(JsonText.tree(present));
    }

    void markDeleted(boolean value) {
        deleted = value;
    }

    void annotate(String text) {
        note = text;
    }

    void end(TuningStatus end, @Nullable String cause) {
        status = end;
        failure = cause;
        finishedAt = Instant.now();
        keepAnswers(answerList().stream().map(answer -> answer.cutShort(end)).toList());
    }

    TuningEntry toEntry(String author, TuningEntry.Work work, boolean stale) {
        JsonNode json = searchJson();
        return new TuningEntry(
                id,
                projectId,
                number,
                name,
                kind,
                status,
                json.path("procedures").valueStream().map(JsonNode::asText).toList(),
                parameterPaths(),
                Stream.concat(
                                Stream.ofNullable(json.path("optimise").textValue()),
                                json.findValuesAsText("metric").stream())
                        .distinct()
                        .toList(),
                modelCount,
                simulations,
                seed,
                engineVersion,
                budget,
                work,
                answerList(),
                note,
                failure,
                stale,
                continuationOf,
                repeatOf,
                earlierNumber,
                author,
                createdAt,
                finishedAt);
    }
}
