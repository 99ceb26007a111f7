package org.leadline.frontend.advice;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.NumberField;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.monitoring.Circumstances;
import org.leadline.engine.monitoring.Protocol;
import org.leadline.formats.text.Json;
import org.leadline.frontend.data.DataLinks;
import org.leadline.frontend.data.OfferedVersion;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Query;
import org.leadline.service.advice.AdoptedAdvice;
import org.leadline.service.library.ItemKind;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.RunInput;
import org.leadline.service.support.RefusedException;

/** Chooses the data, the run, its MP and what counts as exceptional. It starts at the MP that was adopted last. */
final class CircumstancesForm extends AddressForm<CircumstancesForm.Question> {
    private static final String PAIR = "index:";

    private final Select<OfferedVersion> data;
    private final Select<Run> run = PageParts.styled(new Select<>(), "wide");
    private final Select<RunInput> procedure = PageParts.styled(new Select<>(), "wide");
    private final Function<Run, List<RunInput>> inputs;
    private final long adoptedVersion;
    private final NumberField interval;
    private final NumberField margin;
    private final IntegerField missing;
    private final IntegerField through;
    private final Checkbox rescale = new Checkbox("Match each index's scale over the historical years");
    private final Div pairing = PageParts.div("row");
    /** For an index of the run, the data's. */
    private final Map<String, String> pairs = new LinkedHashMap<>();

    record Question(long dataVersionId, Run run, RunInput procedure, JsonNode protocol) {}

    CircumstancesForm(
            Select<OfferedVersion> data,
            List<Run> completed,
            Function<Run, List<RunInput>> inputs,
            Optional<AdoptedAdvice> adopted,
            Query query) {
        this.data = data;
        this.inputs = inputs;
        adoptedVersion = adopted.map(advice -> advice.procedure().versionId()).orElse(-1L);
        run.setLabel("Run");
        run.setItems(completed);
        run.setItemLabelGenerator(one -> "Run " + one.number() + ": " + one.name());
        run.setValue(firstRun(completed, DataLinks.id(query, "run")));
        procedure.setLabel("Procedure");
        procedure.setItemLabelGenerator(one ->
                one.name() + ", version " + one.version() + (one.versionId() == adoptedVersion ? " (adopted)" : ""));
        offerProcedures(query.number("mp", 0, run.getValue().procedures() - 1));
        interval = decimal("Interval, %", "Flags an index outside it.", 50, 99.9, query, "interval");
        interval.setPlaceholder("90");
        margin = decimal("Catch margin, %", "Allowed above the TAC.", 0, 1000, query, "margin");
        margin.setPlaceholder("10");
        missing = whole("Missing updates", "Flags so many in a row.", 1, 50, query.number("missing", 1, 50));
        missing.setPlaceholder("1");
        through = whole("Data are due through", "Else their last year.", 0, 3000, query.number("through", 0, 3000));
        rescale.setValue(!query.is("scale", "same"));
        query.parameters().getParameters().keySet().stream()
                .filter(key -> key.startsWith(PAIR))
                .forEach(key ->
                        pairs.put(key.substring(PAIR.length()), query.text(key).orElse("")));
        data.addValueChangeListener(change -> pairs.clear());
        run.addValueChangeListener(change -> {
            pairs.clear();
            offerProcedures(Optional.empty());
        });
        follow(data);
        follow(run);
        follow(procedure);
        add(PageParts.div("line-break"));
        follow(interval);
        follow(margin);
        follow(missing);
        follow(through);
        add(pairing);
        follow(rescale);
    }

    /** The run that the address names, else the newest with the adopted MP, else the newest. */
    private Run firstRun(List<Run> completed, Optional<Long> named) {
        if (named.isPresent()) {
            return completed.stream()
                    .filter(one -> one.id() == named.get())
                    .findFirst()
                    .orElseThrow(
                            () -> RefusedException.notFound("This project has no completed run " + named.get() + "."));
        }
        return completed.stream()
                .filter(one -> adoptedVersion < 0
                        || inputs.apply(one).stream().anyMatch(input -> input.versionId() == adoptedVersion))
                .findFirst()
                .orElse(completed.get(0));
    }

    private void offerProcedures(Optional<Integer> position) {
        List<RunInput> offered = inputs.apply(run.getValue()).stream()
                .filter(input -> input.kind() == ItemKind.PROCEDURE)
                .sorted(Comparator.comparingInt(RunInput::position))
                .toList();
        procedure.setItems(offered);
        procedure.setValue(position.map(offered::get)
                .or(() -> offered.stream()
                        .filter(input -> input.versionId() == adoptedVersion)
                        .findFirst())
                .orElse(offered.get(0)));
    }

    /** Offers a partner in the data for each of the run's indices. */
    void show(Circumstances found, List<String> dataIndices) {
        if (through.isEmpty()) {
            through.setPlaceholder(Integer.toString(found.through()));
        }
        Map<String, String> partners = new TreeMap<>(pairs);
        found.indices().forEach(index -> partners.put(index.name(), index.dataName()));
        pairing.removeAll();
        partners.forEach((name, partner) -> {
            var select = new Select<String>();
            select.setLabel(name + " in the data");
            select.setPlaceholder("Not there");
            select.setItems(Stream.concat(dataIndices.stream(), Stream.of(Protocol.NONE))
                    .distinct()
                    .toList());
            select.setItemLabelGenerator(option -> option.equals(Protocol.NONE) ? "Leave it out" : option);
            select.setValue(partner.isEmpty() ? null : partner);
            select.addValueChangeListener(change -> {
                pairs.put(name, change.getValue());
                changed();
            });
            pairing.add(select);
        });
    }

    @Override
    Question read() {
        ObjectNode protocol = Json.object()
                .put("interval", share(interval))
                .put("catchMargin", share(margin))
                .put("missingUpdates", missing.getValue())
                .put("through", through.getValue())
                .put("rescale", rescale.getValue());
        pairs.forEach(protocol.putObject("indices")::put);
        return new Question(data.getValue().id(), run.getValue(), procedure.getValue(), protocol);
    }

    private static @Nullable Double share(NumberField percent) {
        return percent.isEmpty()
                ? null
                : BigDecimal.valueOf(percent.getValue()).movePointLeft(2).doubleValue();
    }

    @Override
    String address() {
        return DataLinks.circumstances(run.getValue().projectId()) + "?data="
                + data.getValue().id()
                + part("run", run.getValue().id())
                + part("mp", procedure.getValue().position())
                + part("interval", interval.getValue()) + part("margin", margin.getValue())
                + part("missing", missing.getValue()) + part("through", through.getValue())
                + part("scale", rescale.getValue() ? null : "same")
                + pairs.entrySet().stream()
                        .map(pair -> part(PAIR + pair.getKey(), pair.getValue()))
                        .collect(Collectors.joining());
    }
}
