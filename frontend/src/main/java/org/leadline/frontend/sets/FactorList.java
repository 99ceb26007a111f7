package org.leadline.frontend.sets;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.leadline.formats.definition.FactorGrid;
import org.leadline.frontend.form.Buttons;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.PageParts;

/** The factors of a grid, a card for each, and a button that adds one. */
public final class FactorList extends Div {
    private static final int MOST_FACTORS = 8;

    private final Runnable changed;
    private final List<FactorCard> cards = new ArrayList<>();
    private final Div cardList = PageParts.div("stack");
    private List<Parameter> parameters = List.of();

    public FactorList(Runnable changed) {
        this.changed = changed;
        addClassName("stack");
        add(cardList, Buttons.add("Add factor", this::addBlank));
    }

    /** Offers those parameters of an OM whose paths pass the test. */
    public void offer(JsonNode model, Predicate<String> paths) {
        parameters = Parameter.of(model).stream()
                .filter(parameter -> paths.test(parameter.path()))
                .toList();
        List.copyOf(cards).forEach(card -> card.offer(parameters));
    }

    void addBlank() {
        if (cards.size() == MOST_FACTORS) {
            Feedback.done("A set can cross at most " + MOST_FACTORS + " factors.");
            return;
        }
        FactorCard card = new FactorCard(changed, gone -> {
            cards.remove(gone);
            cardList.remove(gone);
            changed.run();
        });
        card.offer(parameters);
        cards.add(card);
        cardList.add(card);
    }

    /** Shows these factors in place of any others, and returns the names of those that a card cannot hold. */
    public List<String> show(List<FactorGrid.Factor> factors) {
        cards.clear();
        cardList.removeAll();
        List<String> leftOut = new ArrayList<>();
        for (FactorGrid.Factor factor : factors) {
            Optional<Parameter> parameter = parameters.stream()
                    .filter(one -> one.path().equals(factor.path())
                            || one.path().equals(factor.path().replace("[*]", "[0]")))
                    .findFirst();
            boolean plain = factor.levels().stream()
                    .allMatch(level -> level.value().isNumber() && level.also().isEmpty());
            if (parameter.isPresent() && plain && cards.size() < MOST_FACTORS) {
                addBlank();
                cards.get(cards.size() - 1).show(parameter.get(), factor);
            } else {
                leftOut.add(factor.name());
            }
        }
        changed.run();
        return leftOut;
    }

    /** The factors, which may be none; empty where a card is at fault, and shows why. */
    public Optional<List<FactorGrid.Factor>> read() {
        List<FactorGrid.Factor> factors = new ArrayList<>();
        List<Parameter> earlier = new ArrayList<>();
        for (FactorCard card : cards) {
            card.read(earlier).ifPresent(factors::add);
            card.parameter().ifPresent(earlier::add);
        }
        return factors.size() < cards.stream().filter(card -> !card.isBlank()).count()
                ? Optional.empty()
                : Optional.of(factors);
    }
}
