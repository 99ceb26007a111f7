package org.leadline.frontend.data;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.table.DataReading;
import org.leadline.formats.table.ReadOptions;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feed;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.service.accounts.User;
import org.leadline.service.data.DataSets;
import org.leadline.service.data.StoredData;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.LibraryVersion;

/** One uploaded file on its way to being saved. Each correction reads it again. */
final class PendingUpload extends Div {
    private final DataSets dataSets;
    private final Target target;
    private final String fileName;
    private final Feed<Outcome> feed;
    private final ReadingForm form = new ReadingForm(this::correct);
    private final ProblemList problems = new ProblemList();
    private final Div preview = PageParts.div("page");
    private final TextField name = new TextField("Name");
    private final TextField remark = new TextField();
    private final TextField unit = new TextField("Unit of catch");
    private final IntegerField lastHistorical = new IntegerField("Last historical year");
    private final Button save = PageParts.primaryButton("Save the data set", this::save);
    private final ProblemList refusal = new ProblemList();
    private volatile ReadOptions options = ReadOptions.NONE;
    private @Nullable DataSet data;

    /** {@code base} is the version that the file follows; null for a new data set. */
    record Target(User user, long project, @Nullable StoredData base) {}

    private record Outcome(ReadOptions options, DataReading reading) {}

    PendingUpload(DataSets dataSets, Background background, Target target, String fileName, byte[] bytes) {
        this.dataSets = dataSets;
        this.target = target;
        this.fileName = fileName;
        feed = background.feed(
                this,
                () -> {
                    ReadOptions asked = options;
                    return new Outcome(asked, dataSets.examine(target.user(), target.project(), bytes, asked));
                },
                this::show);
        name.setVisible(target.base() == null);
        remark.setLabel(target.base() == null ? "Description" : "What has changed");
        unit.setHelperText("Such as t. It only labels numbers.");
        lastHistorical.setHelperText("Where procedures end their calibration.");
        save.setEnabled(false);
        form.setVisible(false);
        preview.add(PageParts.emptyState("Reading " + fileName, "It will appear here in a moment."));
        addClassName("page");
        add(
                problems,
                form,
                preview,
                PageParts.card(
                        "Save",
                        "",
                        PageParts.div("intake-fields", name, remark, unit, lastHistorical),
                        refusal,
                        new Div(save)));
    }

    private void correct(ReadOptions corrected) {
        options = corrected;
        data = null;
        save.setEnabled(false);
        preview.addClassName("outdated");
        feed.refreshNow();
    }

    private void show(Outcome outcome) {
        if (!outcome.options().equals(options)) {
            return;
        }
        DataReading reading = outcome.reading();
        StoredData base = target.base();
        form.setVisible(!reading.firstRows().isEmpty() || reading.sheets().size() > 1);
        form.show(reading);
        problems.show(
                fileName + " cannot be used as it is. "
                        + (reading.fields().isEmpty() && reading.sheets().size() < 2
                                ? "Mend the file and upload it again:"
                                : "Correct how it is read below, or mend the file and upload it again:"),
                reading.problems());
        preview.removeAll();
        preview.removeClassName("outdated");
        data = reading.data();
        save.setEnabled(data != null);
        if (data == null) {
            return;
        }
        if (name.isEmpty()) {
            name.setValue(reading.nameOr(fileName));
        }
        if (unit.isEmpty()) {
            unit.setValue(reading.unit().isEmpty() && base != null ? base.unit() : reading.unit());
        }
        lastHistorical.setPlaceholder(Integer.toString(data.lastHistoricalYear()));
        preview.add(DataCard.of("Read from " + fileName + ".", unit.getValue(), data));
        if (base != null) {
            preview.add(PageParts.card(
                    "Changes from version " + base.version().number(), "", DataChanges.between(base.data(), data)));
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
                        remark.isEmpty() ? "From " + fileName : remark.getValue());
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
