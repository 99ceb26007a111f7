package org.leadline.frontend.advice;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.DataSet;
import org.leadline.frontend.data.DataLinks;
import org.leadline.frontend.data.OfferedVersion;
import org.leadline.frontend.shell.Query;
import org.leadline.service.accounts.User;
import org.leadline.service.advice.AdviceRequest;
import org.leadline.service.advice.Proposals;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;

/** Chooses the data, the MPs and the year to advise for. */
final class AdviceForm extends AddressForm<AdviceForm.Question> {
    private static final int FIRST_SHOWN = 8;

    private final long project;
    private final Select<OfferedVersion> data;
    private final List<OfferedVersion> offered;
    private final CheckboxGroup<OfferedVersion> procedures = new CheckboxGroup<>("Procedures");
    private final IntegerField year;
    private final NumberField lastTac;
    private final IntegerField lastHistorical;

    record Question(AdviceRequest request, List<Long> procedures) {}

    AdviceForm(Library library, User user, long project, Query query) {
        this.project = project;
        Optional<Long> dataId = DataLinks.id(query, "data");
        data = OfferedVersion.dataSets(
                OfferedVersion.offered(
                        library,
                        user,
                        project,
                        ItemKind.DATA_SET,
                        dataId.stream().toList()),
                dataId);
        Optional<List<Long>> ids = query.numbers("mps", 1, Integer.MAX_VALUE)
                .map(numbers -> numbers.stream().map(Integer::longValue).toList());
        offered = OfferedVersion.offered(library, user, project, ItemKind.PROCEDURE, ids.orElse(List.of()));
        procedures.setItems(offered);
        procedures.setItemLabelGenerator(version -> version.number() == 1 ? version.name() : version.label());
        procedures.select(
                ids.isPresent()
                        ? offered.stream()
                                .filter(version -> ids.get().contains(version.id()))
                                .toList()
                        : offered.stream()
                                .sorted(Comparator.comparingLong(version -> -version.id()))
                                .filter(version -> !library.usesTruth(user, version.id()))
                                .limit(FIRST_SHOWN)
                                .toList());
        year = whole("Advice year", "Else the year after the last catch.", 0, 3000, query.number("year", 0, 3000));
        lastTac = decimal("Last TAC", "Else that of the data.", 0, Range.LARGEST, query, "lastTac");
        lastHistorical = whole(
                "Last historical year",
                "As when the MP was tested.",
                0,
                3000,
                query.number("lastHistoricalYear", 0, 3000));
        follow(data);
        follow(year);
        follow(lastTac);
        follow(lastHistorical);
        follow(procedures);
    }

    boolean hasData() {
        return !data.isEmpty();
    }

    boolean hasProcedures() {
        return !offered.isEmpty();
    }

    /** Writes what an empty field stands for into it. */
    void showDefaults(Proposals proposals) {
        DataSet stored = proposals.data().data();
        Double tac = stored.tacs().get(proposals.year() - 1);
        year.setPlaceholder(Integer.toString(stored.nextAdviceYear()));
        lastTac.setPlaceholder(tac == null ? "" : Words.number(tac));
        lastHistorical.setPlaceholder(Integer.toString(stored.lastHistoricalYear()));
    }

    @Override
    Question read() {
        return new Question(
                new AdviceRequest(
                        data.getOptionalValue().map(OfferedVersion::id).orElse(null),
                        year.getValue(),
                        lastTac.getValue(),
                        lastHistorical.getValue()),
                offered.stream()
                        .filter(procedures::isSelected)
                        .map(OfferedVersion::id)
                        .toList());
    }

    @Override
    String address() {
        Question question = read();
        return address(project, question.request(), question.procedures());
    }

    static String address(long project, AdviceRequest request, List<Long> procedures) {
        return DataLinks.advice(project) + "?data=" + request.dataVersionId() + "&mps="
                + procedures.stream().map(String::valueOf).collect(Collectors.joining(","))
                + part("year", request.year()) + part("lastTac", request.lastTac())
                + part("lastHistoricalYear", request.lastHistoricalYear());
    }
}
