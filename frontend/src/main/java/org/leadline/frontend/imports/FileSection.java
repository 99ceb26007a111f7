package org.leadline.frontend.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.RecruitmentChoice;
import org.leadline.formats.importing.ModelFiles;
import org.leadline.formats.synthesis.StockSynthesis;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.frontend.upload.LargeUpload;

/** What became of one chosen file: a card for each of its OMs, or why it is refused. */
final class FileSection extends Div {
    final ChosenFile file;

    /** By the name that the import gave the OM. They outlast a reading, as do the user's names and removals. */
    private final Map<String, ImportCard> cards = new LinkedHashMap<>();

    private final Map<String, String> names = new HashMap<>();
    private final Set<String> removed = new HashSet<>();
    private final Map<String, Boolean> startsOpen = new HashMap<>();
    private final Page page;
    private ChosenFile.@Nullable Reading shown;
    private @Nullable Component objectChoice;

    /** What a section needs of the page around it. */
    interface Page {
        /** The names of the project's OMs. */
        Set<String> inLibrary();

        /** Those of all sections. */
        List<ImportCard> cards();

        void changed();

        void drop(FileSection section);
    }

    FileSection(ChosenFile file, Page page) {
        this.file = file;
        this.page = page;
        addClassName("stack");
    }

    List<ImportCard> cards() {
        return List.copyOf(cards.values());
    }

    boolean isRefused() {
        return shown != null && !shown.problems().isEmpty() && !awaitsChoice();
    }

    /** Whether the file holds several objects, and the user has yet to say which. */
    boolean awaitsChoice() {
        return shown != null
                && shown.options().object() == null
                && file.objects().size() > 1;
    }

    /** Shows the file as read with these options, and returns false if that is yet to be done. */
    boolean show(ImportOptions options) {
        ChosenFile.Reading reading = file.readingFor(options);
        if (reading != null && !reading.equals(shown)) {
            shown = reading;
            cards.forEach((key, card) -> names.put(key, card.imported().name()));
            cards.clear();
            getChildren().filter(child -> !child.equals(objectChoice)).toList().forEach(this::remove);
            if (objectChoice == null && file.objects().size() > 1) {
                objectChoice = objectChoice();
                add(objectChoice);
            }
            if (isRefused()) {
                showRefusal(reading);
            } else {
                showModels(reading);
            }
        }
        return reading != null;
    }

    private Component objectChoice() {
        Map<String, String> kinds = file.objects();
        var choice = new Select<String>();
        choice.setLabel("Object to import");
        choice.setWidth("24rem");
        choice.setMaxWidth("100%");
        choice.setPlaceholder("Choose one");
        choice.setItems(kinds.keySet());
        choice.setItemLabelGenerator(name -> name + " (" + kinds.get(name) + ")");
        choice.addValueChangeListener(change -> {
            file.chooseObject(change.getValue());
            page.changed();
        });
        return PageParts.card(
                file.name,
                "This file holds " + kinds.size()
                        + " objects of the kinds that can be imported. To import another as well, choose the file again.",
                PageParts.div(
                        "row",
                        choice,
                        PageParts.rowButton("Remove", "the objects of " + file.name, () -> page.drop(this))));
    }

    private void choose(@Nullable RecruitmentChoice recruitment) {
        file.chooseRecruitment(recruitment);
        page.changed();
    }

    private void showRefusal(ChosenFile.Reading reading) {
        var problems = new ProblemList();
        add(problems);
        problems.show("This file cannot be imported:", reading.problems());
        Div actions = PageParts.div("row", PageParts.rowButton("Remove", file.name, () -> page.drop(this)));
        if (reading.options().recruitment() != null) {
            actions.add(PageParts.rowButton("Take the default recruitment", "for " + file.name, () -> choose(null)));
        }
        if (reading.covar() != null) {
            actions.add(covarControl());
        }
        file.faulty().ifPresent(workbook -> actions.addComponentAsFirst(new MendButton(workbook, file.name)));
        problems.add(actions);
    }

    private void showModels(ChosenFile.Reading reading) {
        boolean single = reading.models().size() == 1;
        for (ImportedModel model : reading.models()) {
            String key = model.name();
            if (removed.contains(key)) {
                continue;
            }
            List<ImportedModel> all = Stream.concat(
                            page.cards().stream().map(ImportCard::imported),
                            Stream.of(model.named(names.getOrDefault(key, key))))
                    .toList();
            var card = new ImportCard(
                    single && reading.options().object() == null ? file.name : key + " in " + file.name,
                    ModelFiles.withDistinctNames(all).get(all.size() - 1),
                    page.inLibrary(),
                    startsOpen.computeIfAbsent(key, first -> all.size() == 1),
                    gone -> remove(key, gone),
                    this::choose);
            if (single && model.model().has("draws") && model.source().startsWith(StockSynthesis.NAME)) {
                card.addAction(covarControl());
            }
            cards.put(key, card);
            add(card);
        }
    }

    private void remove(String key, ImportCard card) {
        removed.add(key);
        cards.remove(key);
        remove(card);
        if (cards.isEmpty()) {
            page.drop(this);
        } else {
            page.changed();
        }
    }

    private Component covarControl() {
        ChosenFile covar = file.covar();
        if (covar != null) {
            return PageParts.rowButton("Remove " + covar.name, "from " + file.name, () -> {
                file.setCovar(null);
                page.changed();
            });
        }
        var choose = new Button("Add its covar.sso");
        choose.setAriaLabel("Add its covar.sso to " + file.name);
        return new LargeUpload(choose, false, ModelFiles.LARGEST, (name, uploaded) -> {
            file.setCovar(new ChosenFile(name, uploaded));
            return page::changed;
        });
    }
}
