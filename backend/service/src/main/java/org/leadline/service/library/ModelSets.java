package org.leadline.service.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Words;
import org.leadline.engine.study.Baselines;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.FactorGrid;
import org.leadline.formats.definition.StudyFiles;
import org.leadline.service.accounts.User;
import org.leadline.service.projects.Access;
import org.leadline.service.support.JsonText;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.TextChecks;

/** Weighted sets of OM versions. {@link Library} lists, duplicates and archives them, as {@link ItemKind#MODEL_SET}. */
@ApplicationScoped
@Transactional
public class ModelSets {
    private static final double HEAVIEST = 1e6;

    private final Library library;
    private final Access access;

    ModelSets(Library library, Access access) {
        this.library = library;
        this.access = access;
    }

    /** Creates a set from OMs that are in the project. */
    public ModelSet create(User user, long projectId, SetDefinition set) {
        access.requireWrite(user, projectId);
        return toSet(user, library.add(user, projectId, ItemKind.MODEL_SET, checked(user, projectId, set), ""));
    }

    /**
     * Creates a set from members in the form of a study's {@code operatingModels}, filing each OM in the library as
     * {@link Library#file} does.
     */
    public ModelSet createFromMembers(
            User user,
            long projectId,
            String name,
            @Nullable String description,
            Iterable<? extends JsonNode> members) {
        List<ModelChoice> choices = fileMembers(user, projectId, members);
        return create(user, projectId, new SetDefinition(name, TextChecks.text("description", description), choices));
    }

    /**
     * Crosses factors of a base OM into a set, in one step. Each combination of levels is filed in the library as an OM
     * of its own, as {@link Library#file} does, and weighs the product of its levels' weights.
     *
     * <p>Where the base is a set, the factors are a stress. The new set has that set's members, and robustness OMs for
     * each of its reference OMs, with that OM as their baseline.
     *
     * @param role of the new OMs; left out, reference for a base OM and robustness for a set
     */
    public ModelSet cross(
            User user,
            long projectId,
            String name,
            @Nullable String description,
            long baseVersionId,
            List<FactorGrid.Factor> factors,
            @Nullable ModelRole role) {
        LibraryVersion base = library.referenced(
                user,
                projectId,
                EnumSet.of(ItemKind.OPERATING_MODEL, ItemKind.MODEL_SET),
                baseVersionId,
                "baseVersionId");
        List<ModelChoice> members;
        if (base.kind() == ItemKind.OPERATING_MODEL) {
            requireRoom(user, projectId, List.of(ModelChoice.of(baseVersionId)), factors);
            members = FactorGrid.cross(base.definition(), factors).stream()
                    .map(cell -> file(user, projectId, cell, Objects.requireNonNullElse(role, ModelRole.REFERENCE)))
                    .toList();
        } else if (role == ModelRole.REFERENCE) {
            throw new InvalidInputException("role", "must be robustness, since a set is crossed with a stress");
        } else {
            members = stressed(user, toSet(user, base), factors);
        }
        return create(user, projectId, new SetDefinition(name, TextChecks.text("description", description), members));
    }

    private List<ModelChoice> stressed(User user, ModelSet set, List<FactorGrid.Factor> stress) {
        List<ModelChoice> members = new ArrayList<>(set.definition().members());
        List<ModelChoice> baselines = members.stream()
                .filter(member -> member.role() == ModelRole.REFERENCE)
                .toList();
        if (baselines.isEmpty()) {
            throw new InvalidInputException(
                    "baseVersionId", "a stress applies to a set's reference OMs, and this set has none");
        }
        requireRoom(user, set.projectId(), baselines, stress);
        for (ModelChoice baseline : baselines) {
            List<FactorGrid.Cell> cells = FactorGrid.stress(cellOf(user, baseline), stress);
            if (set.members().size() + baselines.size() * cells.size() > Study.MOST_MODELS) {
                throw new InvalidInputException(
                        "factors", "would give the set more than " + Study.MOST_MODELS + " operating models");
            }
            cells.forEach(cell -> members.add(
                    file(user, set.projectId(), cell, ModelRole.ROBUSTNESS).withBaseline(baseline.versionId())));
        }
        return members;
    }

    /** Too many levels are left to {@link FactorGrid}, which says so. */
    private void requireRoom(User user, long projectId, List<ModelChoice> bases, List<FactorGrid.Factor> factors) {
        double cells = FactorGrid.cellCount(factors);
        if (cells <= Study.MOST_MODELS) {
            JsonText.requireRoom("factors", cells * bytesOf(user, projectId, bases, "baseVersionId"));
        }
    }

    /** What {@link #cross} starts from: an OM itself, or a set's reference OMs. */
    public List<FactorGrid.Cell> toCross(User user, long versionId) {
        LibraryVersion base = library.version(user, versionId);
        List<ModelChoice> members = base.kind() == ItemKind.OPERATING_MODEL
                ? List.of(ModelChoice.of(versionId))
                : toSet(user, base).definition().members();
        return members.stream()
                .filter(member -> member.role() == ModelRole.REFERENCE)
                .map(member -> cellOf(user, member))
                .toList();
    }

    private FactorGrid.Cell cellOf(User user, ModelChoice member) {
        return new FactorGrid.Cell(
                (ObjectNode) library.version(user, member.versionId()).definition(), member.weight(), member.factors());
    }

    private ModelChoice file(User user, long projectId, FactorGrid.Cell cell, ModelRole role) {
        return new ModelChoice(
                library.file(user, projectId, ItemKind.OPERATING_MODEL, cell.model())
                        .id(),
                cell.weight(),
                role,
                cell.factors());
    }

    /** Saves the set's next version; see {@link Library#save} for {@code basedOn}. */
    public ModelSet save(User user, long setId, int basedOn, SetDefinition set, @Nullable String note) {
        CheckedDefinition content = checked(user, get(user, setId).projectId(), TextChecks.required("definition", set));
        return toSet(user, library.saveContent(user, setId, basedOn, content, note));
    }

    /** The set's latest version. */
    public ModelSet get(User user, long setId) {
        return toSet(user, library.latest(user, setId));
    }

    public ModelSet version(User user, long versionId) {
        return toSet(user, library.version(user, versionId));
    }

    /** Files the OMs of a checked study's {@code operatingModels}, as {@link Library#file} does. */
    public List<ModelChoice> fileMembers(User user, long projectId, Iterable<? extends JsonNode> members) {
        Map<String, ModelChoice> filed = new HashMap<>();
        for (JsonNode member : members) {
            ModelRole role = StudyFiles.isRobustness(member) ? ModelRole.ROBUSTNESS : ModelRole.REFERENCE;
            filed.put(StudyFiles.nameOf(member), file(user, projectId, FactorGrid.Cell.of(member), role));
        }
        List<ModelChoice> choices = new ArrayList<>();
        for (JsonNode member : members) {
            ModelChoice baseline = filed.get(member.path("baseline").textValue());
            choices.add(Objects.requireNonNull(filed.get(StudyFiles.nameOf(member)))
                    .withBaseline(baseline == null ? null : baseline.versionId()));
        }
        return choices;
    }

    /**
     * The version that each choice has as its baseline: the one it names, or else that of the same OM which is among the
     * choices. So a baseline holds when its OM is edited or renamed.
     *
     * @param path of the list of choices, for refusals
     */
    public List<Optional<VersionSummary>> baselines(User user, long projectId, List<ModelChoice> choices, String path) {
        if (choices.stream().allMatch(choice -> choice.baselineVersionId() == null)) {
            return Collections.nCopies(choices.size(), Optional.empty());
        }
        List<VersionSummary> models = choices.stream()
                .map(choice -> model(user, projectId, choice.versionId(), path))
                .toList();
        List<Optional<VersionSummary>> baselines = new ArrayList<>();
        for (int i = 0; i < choices.size(); i++) {
            String place = path + "[" + i + "].baselineVersionId";
            String name = Words.quote(models.get(i).name());
            baselines.add(Optional.ofNullable(choices.get(i).baselineVersionId())
                    .map(id -> model(user, projectId, id, place))
                    .map(named -> models.stream()
                            .filter(model -> model.itemId() == named.itemId())
                            .min(Comparator.comparing(model -> model.id() != named.id()))
                            .orElseThrow(() -> new InvalidInputException(
                                    place,
                                    name + " has the baseline " + Words.quote(named.name())
                                            + ", which is not among the OMs; add it, or choose another"))));
        }
        return baselines;
    }

    /** The size of the chosen OMs together, as they are stored. */
    public double bytesOf(User user, long projectId, List<ModelChoice> choices, String path) {
        return choices.stream()
                .mapToDouble(choice ->
                        model(user, projectId, choice.versionId(), path).bytes())
                .sum();
    }

    private VersionSummary model(User user, long projectId, long versionId, String path) {
        return library.referencedSummary(user, projectId, EnumSet.of(ItemKind.OPERATING_MODEL), versionId, path);
    }

    private CheckedDefinition checked(User user, long projectId, SetDefinition set) {
        List<ModelChoice> members = set.members();
        if (members.isEmpty() || members.size() > Study.MOST_MODELS) {
            throw new InvalidInputException("members", "must have 1 to " + Study.MOST_MODELS + " operating models");
        }
        List<String> names = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            String path = "members[" + i + "]";
            ModelChoice member = members.get(i);
            String name = model(user, projectId, member.versionId(), path + ".versionId")
                    .name();
            if (names.contains(name)) {
                throw new InvalidInputException(path, "another member is also called \"" + name + "\"");
            }
            names.add(name);
            if (!(member.weight() >= 0 && member.weight() <= HEAVIEST)) {
                throw new InvalidInputException(
                        path + ".weight", "must be from 0 to 1000000, but is " + member.weight());
            }
        }
        if (members.stream().allMatch(member -> member.weight() == 0)) {
            throw new InvalidInputException("members", "at least one needs a weight above 0");
        }
        List<Optional<VersionSummary>> baselines = baselines(user, projectId, members, "members");
        Problems problems = new Problems();
        Baselines.check(IntStream.range(0, members.size())
                .mapToObj(i -> new Baselines.Link(
                        names.get(i),
                        members.get(i).role() == ModelRole.ROBUSTNESS,
                        baselines.get(i).map(VersionSummary::name).orElse(null),
                        problems.at("members").at(i).at("baselineVersionId")))
                .toList());
        problems.throwIfAny();
        List<ModelChoice> pinned = IntStream.range(0, members.size())
                .mapToObj(i -> members.get(i)
                        .withBaseline(baselines.get(i).map(VersionSummary::id).orElse(null)))
                .toList();
        return CheckedDefinition.of(
                set.name(), set.description(), JsonText.tree(new SetDefinition(set.name(), set.description(), pinned)));
    }

    private ModelSet toSet(User user, LibraryVersion version) {
        if (version.kind() != ItemKind.MODEL_SET) {
            throw RefusedException.notFound("set", version.itemId());
        }
        SetDefinition set = JsonText.parse(version.definition().toString(), SetDefinition.class);
        List<ModelSet.Entry> members = set.members().stream()
                .map(choice -> {
                    VersionSummary model = library.summary(user, choice.versionId());
                    return new ModelSet.Entry(choice, model.name(), model.number(), library.get(user, model.itemId()));
                })
                .toList();
        return new ModelSet(
                version.itemId(),
                version.projectId(),
                version.number(),
                version.id(),
                set.name(),
                set.description(),
                members);
    }
}
