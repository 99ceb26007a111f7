package org.leadline.frontend.conditioning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.select.SelectVariant;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.conditioning.BasicStock;
import org.leadline.engine.conditioning.FitOptions;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Words;
import org.leadline.formats.conditioning.BasicModel;
import org.leadline.formats.conditioning.Conditioner;
import org.leadline.formats.definition.FactorGrid;
import org.leadline.formats.table.DataDefinition;
import org.leadline.formats.text.Json;
import org.leadline.frontend.form.DraftPlace;
import org.leadline.frontend.form.Fields;
import org.leadline.frontend.form.FormRow;
import org.leadline.frontend.form.FormTab;
import org.leadline.frontend.sets.FactorList;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.conditionings.Conditioning;
import org.leadline.service.conditionings.ConditioningRequest;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.support.RefusedException;

/** The data, the stock, the factors and the assumptions of a conditioning. */
final class ConditioningForm extends Div {
    private static final String LIFE_HISTORY = "A few life-history numbers";
    private static final String MODEL = "An operating model of this project";

    private final List<LibraryItem> dataSets;
    private final List<LibraryItem> models;
    private final Function<LibraryItem, JsonNode> definitions;
    private final Select<LibraryItem> dataSet = new Select<>();
    private final TextField name = new TextField("Name of the result");
    private final Paragraph aboutData = PageParts.hint("");
    private final RadioButtonGroup<String> source = new RadioButtonGroup<>("Start from", LIFE_HISTORY, MODEL);
    private final Select<LibraryItem> model = new Select<>();
    private final CheckedForm<BasicStock> lifeHistory;
    private final CheckedForm<FitOptions> options;
    private final FactorList factors = new FactorList(this::countFits);
    private final Button usualGrid = PageParts.button("Cross 3 M by 3 steepness", this::showUsualGrid);
    private final Paragraph beforeFactors = PageParts.hint("Factors can be added once the stock is described.");
    private final Paragraph size = PageParts.hint("");
    private DataDefinition data;

    /** The last valid OM that the form described. */
    private JsonNode base = MissingNode.getInstance();

    ConditioningForm(
            List<LibraryItem> dataSets, List<LibraryItem> models, Function<LibraryItem, JsonNode> definitions) {
        this.dataSets = dataSets;
        this.models = models;
        this.definitions = definitions;
        LibraryItem newest = dataSets.get(dataSets.size() - 1);
        data = DataDefinition.read(definitions.apply(newest));
        lifeHistory = new CheckedForm<>(
                BasicStock.class,
                List.of(
                        FormTab.of(
                                "Life history",
                                "naturalMortality",
                                "linf",
                                "k",
                                "t0",
                                "ageAtMaturity",
                                "lengthAtMaturity",
                                "ageAtSelection"),
                        FormTab.of("Recruitment", "steepness", "sigma", "autocorrelation"),
                        FormTab.of("Ages and weight", "plusGroup", "weightA", "weightB")),
                new Fields(),
                this::followStock);
        options = new CheckedForm<>(
                FitOptions.class,
                List.of(
                        FormTab.of("Indices", "indicesFollow", "indexError", "leaveOut"),
                        FormTab.of("Catchability", "catchability"),
                        FormTab.of("Depletion", "initialDepletion", "depletion"),
                        FormTab.of("Age samples", "selectivity", "ageSampleSize")),
                new Fields()
                        .with(slot -> slot.key().equals("leaveOut"), this::indexBoxes)
                        .with(slot -> slot.key().equals("index"), this::indexChoice),
                () -> {});
        offer(dataSet, "Data set", dataSets);
        offer(model, "Operating model", models);
        model.setHelperText("Its biology and fleets are kept. Its R0, history and real observations are replaced.");
        name.setHelperText("A name in use gets a new version.");
        source.setValue(LIFE_HISTORY);
        source.setVisible(!models.isEmpty());
        source.addValueChangeListener(change -> followStock());
        model.addValueChangeListener(change -> followStock());
        dataSet.addValueChangeListener(change -> followData());
        dataSet.setValue(newest);
        addClassName("conditioning-form");
        add(
                PageParts.div(
                        "stack",
                        PageParts.card("Data", "", PageParts.div("settings", dataSet, name), aboutData),
                        PageParts.card("Stock", "", source, model, lifeHistory)),
                PageParts.div(
                        "stack",
                        PageParts.card(
                                "Factors",
                                "Optional. Data rarely tell natural mortality or steepness, so try several values:"
                                        + " each combination is fitted on its own, and together they make a set.",
                                beforeFactors,
                                PageParts.div("actions", usualGrid),
                                factors),
                        PageParts.card("Assumptions of the fit", "", options)));
    }

    private static void offer(Select<LibraryItem> select, String label, List<LibraryItem> items) {
        select.setLabel(label);
        select.setItems(items);
        select.setItemLabelGenerator(item -> item == null ? "" : item.name() + " (version " + item.version() + ")");
    }

    /** How many fits the form asks for, for the page to place. */
    Component size() {
        return size;
    }

    void chooseData(long itemId) {
        dataSet.setValue(find(dataSets, itemId)
                .orElseThrow(() -> RefusedException.notFound("This project has no data set " + itemId + " in use.")));
    }

    private static Optional<LibraryItem> find(List<LibraryItem> items, long itemId) {
        return items.stream().filter(item -> item.id() == itemId).findFirst();
    }

    /** Takes the choices of an earlier conditioning, with its data and base OM at their latest versions. */
    void copy(Conditioning earlier, ConditioningRequest request) {
        chooseData(earlier.data().itemId());
        name.setValue(request.name());
        options.show(orNothing(request.fit()));
        Conditioning.Item earlierBase = earlier.base();
        if (earlierBase == null) {
            lifeHistory.show(orNothing(request.lifeHistory()));
        } else {
            source.setValue(models.isEmpty() ? LIFE_HISTORY : MODEL);
            find(models, earlierBase.itemId()).ifPresent(model::setValue);
        }
        showFactors(FactorGrid.read(orNothing(request.factors()), new Problems()));
    }

    private static JsonNode orNothing(@Nullable JsonNode part) {
        return Objects.requireNonNullElse(part, MissingNode.getInstance());
    }

    private void showFactors(List<FactorGrid.Factor> wanted) {
        List<String> leftOut = factors.show(wanted);
        if (!leftOut.isEmpty()) {
            Feedback.refused(
                    "This form cannot hold these factors, so they were left out: " + String.join(", ", leftOut));
        }
    }

    /** A name and a life history that came from the data before give way to those of the new data. */
    private void followData() {
        DataDefinition before = data;
        data = DataDefinition.read(definitions.apply(dataSet.getValue()));
        if (name.isEmpty() || name.getValue().equals(before.name())) {
            name.setValue(data.name());
        }
        if (lifeHistory.json().isEmpty() || lifeHistory.json().equals(BasicModel.suggestedBy(before))) {
            lifeHistory.show(BasicModel.suggestedBy(data));
        }
        options.show(options.json().without(List.of("leaveOut", "catchability")));
        NavigableMap<Integer, Double> catches = data.catches().values();
        int indices = data.indices().size();
        aboutData.setText("Catches from " + catches.firstKey() + " to " + catches.lastKey() + ", "
                + (indices == 1 ? "1 index" : indices + " indices") + " and "
                + (data.ageSamples().isEmpty()
                        ? "no"
                        : Figures.count(data.ageSamples().size(), "year") + " of") + " age samples.");
        followStock();
    }

    private boolean startsFromModel() {
        return source.getValue().equals(MODEL);
    }

    private void followStock() {
        model.setVisible(startsFromModel());
        lifeHistory.setVisible(!startsFromModel());
        Optional<JsonNode> described = startsFromModel()
                ? model.getOptionalValue().map(definitions)
                : lifeHistory.read().map(stock -> BasicModel.of(stock, data, true));
        if (described.isPresent() && !described.get().equals(base)) {
            base = described.get();
            factors.offer(base, Conditioner::canVary);
        }
        beforeFactors.setVisible(base.isMissingNode());
        usualGrid.setEnabled(!base.isMissingNode());
        factors.setVisible(!base.isMissingNode());
        countFits();
    }

    /** M a quarter below and above the stock's own, and steepness 0.1 to either side. */
    private void showUsualGrid() {
        JsonNode mortality = base.at("/sexes/0/naturalMortality");
        JsonNode steepness = base.at("/recruitment/steepness");
        double m = mortality.asDouble();
        if (!mortality.isNumber()
                || base.findValues("naturalMortality").stream()
                        .anyMatch(one -> one.isNumber() && one.asDouble() != m)) {
            throw RefusedException.conflict("This OM has more than one natural mortality. Add the factors one by one.");
        }
        double h = Math.max(0.35, Math.min(0.85, steepness.asDouble(0.8)));
        showFactors(List.of(
                factor("M", "sexes[*].naturalMortality", 0.75 * m, m, 1.25 * m),
                factor("steepness", "recruitment.steepness", h - 0.1, h, h + 0.1)));
    }

    private static FactorGrid.Factor factor(String label, String path, double... levels) {
        return new FactorGrid.Factor(
                label,
                path,
                Arrays.stream(levels)
                        .mapToObj(Words::brief)
                        .map(level -> new FactorGrid.Level(level, DoubleNode.valueOf(Double.parseDouble(level)), 1))
                        .toList());
    }

    private void countFits() {
        size.setText(factors.read()
                .map(read -> read.stream()
                        .mapToLong(factor -> factor.levels().size())
                        .reduce(1, (a, b) -> a * b))
                .map(cells -> Figures.count(cells, "fit") + ". Nothing enters the library until you save it.")
                .orElse("A factor is not complete."));
    }

    private void indexBoxes(FormRow row, DraftPlace slot) {
        List<String> names = data.data().indexNames();
        var boxes = new CheckboxGroup<String>();
        boxes.setAriaLabel(slot.label());
        boxes.setItems(names);
        boxes.select(slot.shown()
                .valueStream()
                .map(JsonNode::asText)
                .filter(names::contains)
                .toList());
        boxes.addValueChangeListener(change -> {
            ArrayNode chosen = Json.object().arrayNode();
            names.stream().filter(change.getValue()::contains).forEach(chosen::add);
            slot.set(chosen);
        });
        row.addInputs(boxes);
    }

    private void indexChoice(FormRow row, DraftPlace slot) {
        List<String> names = data.data().indexNames();
        var choice = new Select<String>();
        choice.setAriaLabel(slot.trail());
        choice.addThemeVariants(SelectVariant.LUMO_SMALL);
        choice.setItems(names);
        choice.setPlaceholder("Choose an index");
        if (names.contains(slot.shown().asText())) {
            choice.setValue(slot.shown().asText());
        }
        choice.addValueChangeListener(change -> slot.set(TextNode.valueOf(change.getValue())));
        row.addInputs(choice);
    }

    /** The request, or a refusal that says what it lacks. */
    ConditioningRequest request() {
        JsonNode stock = startsFromModel() ? null : lifeHistory.require();
        if (startsFromModel() && model.isEmpty()) {
            throw new InvalidInputException("", "Choose the operating model to start from.");
        }
        ArrayNode grid = Json.object().arrayNode();
        for (FactorGrid.Factor factor : factors.read()
                .orElseThrow(() -> new InvalidInputException("", "Give each factor a parameter and valid levels."))) {
            var entry = grid.addObject().put("name", factor.name()).put("path", factor.path());
            for (FactorGrid.Level level : factor.levels()) {
                entry.withArrayProperty("levels").add(level.value());
                entry.withArrayProperty("weights").add(level.weight());
            }
        }
        return new ConditioningRequest(
                name.getValue(),
                dataSet.getValue().versionId(),
                startsFromModel() ? model.getValue().versionId() : null,
                stock,
                grid,
                options.require());
    }
}
