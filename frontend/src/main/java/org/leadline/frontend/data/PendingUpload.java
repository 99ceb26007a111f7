package org.leadline.frontend.data;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.table.DataReading;
import org.leadline.formats.table.DataSource;
import org.leadline.formats.table.JoinedReading;
import org.leadline.formats.table.ReadOptions;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feed;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.service.accounts.User;
import org.leadline.service.data.DataSets;
import org.leadline.service.data.StoredData;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.LibraryVersion;

/** Uploaded files on their way to being saved as one data set. Each correction reads them again. */
final class PendingUpload extends Div {
    private final DataSets dataSets;
    private final Target target;

    private final Feed<Optional<JoinedReading>> feed;
    private final List<ReadingForm> forms = new ArrayList<>();
    private final Div files = PageParts.div("page");
    private final Div work = PageParts.div("page");
    private final Div invitation = PageParts.emptyState(
            "Upload a CSV file, an xlsx workbook or an R file",
            "A table may have a row for each year (Year, Catch, TAC, and a column for each index and its CV), or be long, or have the openMSE Data layout."
                    + " Files that keep catches, indices, errors and samples apart are joined by year.");
    private final ProblemList problems = new ProblemList();
    private final Div preview = PageParts.div("page");
    private final TextField name = new TextField("Name");
    private final TextField remark = new TextField();
    private final TextField unit = new TextField("Unit of catch");
    private final IntegerField lastHistorical = new IntegerField("Last historical year");
    private final Button save = PageParts.primaryButton("Save the data set", this::save);
    private final ProblemList refusal = new ProblemList();
    private volatile List<DataSource> sources = List.of();
    private String offeredName = "";
    private @Nullable DataSet data;

    /** {@code base} is the version that the file follows; null for a new data set. */
    record Target(User user, long project, @Nullable StoredData base) {}

    PendingUpload(DataSets dataSets, Background background, Target target) {
        this.dataSets = dataSets;
        this.target = target;
        feed = background.feed(
                this,
                () -> Optional.of(sources)
                        .filter(asked -> !asked.isEmpty())
                        .map(asked -> dataSets.examine(target.user(), target.project(), asked)),
                reading -> reading.ifPresent(this::show));
        name.setVisible(target.base() == null);
        remark.setLabel(target.base() == null ? "Description" : "What has changed");
        unit.setHelperText("Such as t. It only labels numbers.");
        lastHistorical.setHelperText("Where procedures end their calibration.");
        save.setEnabled(false);
        work.setVisible(false);
        work.add(
                problems,
                files,
                preview,
                PageParts.card(
                        "Save",
                        "",
                        PageParts.div("intake-fields", name, remark, unit, lastHistorical),
                        refusal,
                        new Div(save)));
        add(invitation, work);
    }

    /** Adds a file to the others, or puts it in the place of the one with its name. */
    void take(String fileName, byte[] bytes) {
        forms.stream()
                .filter(form -> form.source().name().equals(fileName))
                .toList()
                .forEach(this::drop);
        join(new DataSource(fileName, bytes, ReadOptions.NONE));
    }

    private void join(DataSource source) {
        DataSource.requireCount(forms.size() + 1);
        var form = new ReadingForm(source, this::readAgain, this::join, removed -> {
            drop(removed);
            readAgain();
        });
        forms.add(form);
        files.add(form);
        preview.removeAll();
        preview.add(PageParts.emptyState("Reading " + source.name(), "It will appear here in a moment."));
        readAgain();
    }

    private void drop(ReadingForm form) {
        forms.remove(form);
        files.remove(form);
    }

    private void readAgain() {
        sources = forms.stream().map(ReadingForm::source).toList();
        data = null;
        save.setEnabled(false);
        preview.addClassName("outdated");
        invitation.setVisible(forms.isEmpty());
        work.setVisible(!forms.isEmpty());
        feed.refreshNow();
    }

    private String fileNames() {
        return String.join(
                ", ", sources.stream().map(DataSource::name).distinct().toList());
    }

    private void show(JoinedReading joined) {
        if (!joined.sources().equals(sources)) {
            return;
        }
        DataReading reading = joined.whole();
        StoredData base = target.base();
        for (int i = 0; i < forms.size(); i++) {
            forms.get(i).show(joined.files().get(i), reading.data());
        }
        problems.show(
                forms.size() > 1
                        ? "These files cannot be used as they are. Correct how they are read below, or upload a mended or a further file:"
                        : fileNames()
                                + " cannot be used as it is. Correct how it is read below, or upload it again mended, or add a further file:",
                reading.problems());
        preview.removeAll();
        preview.removeClassName("outdated");
        DataSet read = reading.data();
        data = read;
        save.setEnabled(read != null);
        if (read == null) {
            return;
        }
        if (name.getValue().equals(offeredName)) {
            offeredName = reading.nameOr(sources.get(0).name());
            name.setValue(offeredName);
        }
        if (unit.isEmpty()) {
            unit.setValue(reading.unit().isEmpty() && base != null ? base.unit() : reading.unit());
        }
        lastHistorical.setPlaceholder(Integer.toString(read.lastHistoricalYear()));
        if (!joined.notes().isEmpty()) {
            preview.add(PageParts.notice("What was assumed", Tone.INFO, joined.notes()));
        }
        preview.add(DataCard.of("Read from " + fileNames() + ".", unit.getValue(), read));
        if (base != null) {
            preview.add(PageParts.card(
                    "Changes from version " + base.version().number(), "", DataChanges.between(base.data(), read)));
        }
    }

    private void save() {
        DataSet read = data;
        if (read != null) {
            refusal.attempt("This was not saved:", () -> open(store(withChosenYear(read))));
        }
    }

    private DataSet withChosenYear(DataSet read) {
        Integer year = lastHistorical.getValue();
        if (lastHistorical.isInvalid() || (year != null && (year < read.firstYear() || year > read.lastYear()))) {
            throw new InvalidInputException(
                    "Last historical year", "must be from " + read.firstYear() + " to " + read.lastYear());
        }
        return year == null ? read : read.withLastHistoricalYear(year);
    }

    private LibraryVersion store(DataSet chosen) {
        StoredData base = target.base();
        String label = unit.getValue().strip();
        StoredData saved = base == null
                ? dataSets.create(target.user(), target.project(), name.getValue(), remark.getValue(), label, chosen)
                : dataSets.save(
                        target.user(),
                        base.with(label, chosen),
                        remark.isEmpty() ? "From " + fileNames() : remark.getValue());
        data = null;
        return saved.version();
    }

    private void open(LibraryVersion saved) {
        StoredData base = target.base();
        Feedback.done(
                base != null && base.version().id() == saved.id()
                        ? "The data are the same as version " + saved.number() + ", so no version was added."
                        : "Saved as version " + saved.number() + " of " + Words.quote(saved.name()) + ".");
        UI.getCurrent().navigate(Links.item(target.project(), ItemKind.DATA_SET, saved.itemId()));
    }
}
