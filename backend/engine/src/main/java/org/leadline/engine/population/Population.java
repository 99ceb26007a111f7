package org.leadline.engine.population;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Draw;
import org.leadline.engine.model.History;
import org.leadline.engine.model.Measures;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.KeyedRandom;

/**
 * The true state of an OM, one simulation at a time. It allocates its arrays once and is reused from one simulation to
 * the next, so it belongs to one thread.
 */
public final class Population {
    private static final int MOST_DRAWS = 200;

    private final OperatingModel model;
    private final Shape shape;
    private final KeyedRandom random;
    private final Biology biology;
    private final Geography geography;
    private final Recruiter recruiter;
    private final Fleets fleets;
    private final Stock stock;
    private final LandedLengths landedLengths;
    private final PerRecruit perRecruit;
    private final HistorySimulator past;
    private final ReferencePoints referencePoints;
    private final double[] noFishing;
    private final @Nullable ConditionedDraw conditioned;
    private int discardedDraws;
    private Draw given = Draw.NONE;

    public Population(OperatingModel model, int projectionYears, long seed) {
        this(model, projectionYears, seed, model.name());
    }

    /** Populations with the same seed and the same {@code randomKey}, by default the OM's name, draw alike. */
    public Population(OperatingModel model, int projectionYears, long seed, String randomKey) {
        this(model, projectionYears, seed, randomKey, true);
    }

    /** A population whose areas are simulated apart even where they are alike, so that one can be closed. */
    public static Population withAreasApart(OperatingModel model, int projectionYears, long seed) {
        return withAreasApart(model, projectionYears, seed, model.name());
    }

    public static Population withAreasApart(OperatingModel model, int projectionYears, long seed, String randomKey) {
        return new Population(model, projectionYears, seed, randomKey, false);
    }

    private Population(OperatingModel model, int projectionYears, long seed, String randomKey, boolean mayLump) {
        this.model = model;
        shape = Shape.of(model, projectionYears);
        random = new KeyedRandom(seed, randomKey);
        biology = new Biology(model, shape, random);
        geography = Geography.of(model, mayLump);
        recruiter = new Recruiter(model, shape, random);
        fleets = new Fleets(model.fleets(), shape, biology, random);
        stock = new Stock(shape, model.seasons(), biology, geography, recruiter, fleets);
        landedLengths = new LandedLengths(model, shape, biology, stock, random);
        perRecruit = new PerRecruit(shape, model.seasons(), biology, geography);
        past = new HistorySimulator(model, shape, biology, stock, fleets, geography, random);
        referencePoints =
                new ReferencePoints(model, shape, random, biology, geography, recruiter, stock, fleets, perRecruit);
        noFishing = new double[shape.fleets()];
        conditioned =
                model.history() instanceof History.Conditioned history ? new ConditionedDraw(model, history) : null;
    }

    /** Draws a simulation, counted from 1, and takes it to the end of the history. */
    public void simulateHistory(int simulation) {
        if (conditioned == null || !conditioned.hasUncertainty()) {
            simulateBestFit(simulation);
            return;
        }
        for (discardedDraws = 0; !simulateDraw(conditioned, simulation); discardedDraws++) {
            if (discardedDraws == MOST_DRAWS) {
                throw new InvalidInputException(
                        "history",
                        "none of " + MOST_DRAWS + " draws of " + Words.quote(model.name())
                                + " could yield its catches in simulation " + simulation + "; condition the OM again");
            }
        }
        referencePoints.findUnfished();
        endHistory();
    }

    /** As {@link #simulateHistory}, but a conditioned OM has its estimates and no draw from their uncertainty. */
    public void simulateBestFit(int simulation) {
        discardedDraws = 0;
        biology.replaceFirstSelectivity(null);
        past.scaleGivenNumbers(1);
        drawStock(simulation);
        referencePoints.findUnfished();
        perRecruit.settle(biology.expectedIn(0), noFishing, 0);
        past.simulate(perRecruit.numbers, recruiter.r0(), referencePoints.ssb0(shape.historicalYears() - 1));
        endHistory();
    }

    /** Takes one draw of a conditioned OM through the history, and returns whether it yields every catch. */
    private boolean simulateDraw(ConditionedDraw draw, int simulation) {
        random.startSimulation(simulation);
        draw.draw(random, discardedDraws);
        biology.replaceFirstSelectivity(draw.selectivity());
        drawStock(simulation);
        draw.shiftDeviations(recruiter);
        double fitted = recruiter.r0();
        boolean usable = draw.reachSsb(multiple -> {
            recruiter.resize(fitted * multiple);
            past.scaleGivenNumbers(multiple);
            past.simulate(perRecruit.numbers, recruiter.r0(), Double.NaN);
            return stock.ssb(shape.historicalYears() - 1);
        });
        for (int y = 0; y < shape.historicalYears(); y++) {
            usable &= stock.shortfall(y) == 0;
        }
        return usable;
    }

    /** Draws the parameters, and leaves the unfished numbers per recruit settled. */
    private void drawStock(int simulation) {
        random.startSimulation(simulation);
        given = model.drawOf(simulation);
        regulate(Measures.NONE, 0);
        biology.draw();
        geography.draw(random);
        stock.setMaxF(model.maxF().draw(random));
        stock.countDeadCatch(false);
        YearBiology first = biology.expectedIn(0);
        perRecruit.reset();
        perRecruit.settle(first, noFishing, 0);
        recruiter.drawHistory(perRecruit.ssb(first));
        if (!(recruiter.ssb0() > 1e-25 && recruiter.ssb0() < 1e25)) {
            throw new InvalidInputException(
                    "sexes",
                    "the unfished SSB of " + Words.quote(model.name()) + " is "
                            + Words.number(recruiter.ssb0()) + " in simulation " + simulation
                            + "; check mortality, maturity, weight and recruitment");
        }
    }

    private void endHistory() {
        fleets.endHistory(stock, given);
        recruiter.drawProjection(stock.parentSsb(shape.historicalYears() - 1));

        referencePoints.findFromLastHistoricalYear();
    }

    /** How many draws of a conditioned OM could not yield its catches before that of the last simulation did. */
    public int discardedDraws() {
        return discardedDraws;
    }

    /** Puts an MP's measures in force from a year on. Reference points stay those of the unregulated fishery. */
    public void regulate(Measures measures, int from) {
        biology.regulate(measures, from);
        int closed = 0;
        for (int a = 0; a < model.areas().size(); a++) {
            closed |= measures.closedAreas().contains(model.areas().get(a).name()) ? 1 << a : 0;
        }
        stock.close(closed, from, measures.reallocateEffort());
    }

    /** Whether the history ended more than 1% from the depletion that was drawn for it. */
    public boolean missedDepletion() {
        return past.missedDepletion();
    }

    /** Whether a fleet that only discards ended the history with no effort, and so kills nothing in the projection. */
    public boolean hasIdleBycatchFleet() {
        return fleets.anyIdleBycatch();
    }

    /** The share of a cell's survivors in one area that is in another after a season of a year. */
    public double moving(int y, int season, int from, int to, int cell) {
        return geography.moving(biology.in(y), season, from, to, cell);
    }

    public OperatingModel model() {
        return model;
    }

    /** What the OM's draws give the present simulation. */
    public Draw draw() {
        return given;
    }

    public Shape shape() {
        return shape;
    }

    public KeyedRandom random() {
        return random;
    }

    public Biology biology() {
        return biology;
    }

    public Recruiter recruiter() {
        return recruiter;
    }

    public Stock stock() {
        return stock;
    }

    public LandedLengths landedLengths() {
        return landedLengths;
    }

    public ReferencePoints referencePoints() {
        return referencePoints;
    }
}
