package org.leadline.engine.definition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects problems, each under the path of the place that is being checked. */
public final class Problems {
    private static final int MOST_KEPT = 50;

    // A path is spelt out only when it is needed, as a large definition has millions of places and few problems.
    private final @Nullable Problems parent;
    private final @Nullable String key;
    private final int index;
    private final Found found;

    private static final class Found {
        private final List<Problem> kept = new ArrayList<>();
        private int count;
    }

    public Problems() {
        this(null, null, 0, new Found());
    }

    private Problems(@Nullable Problems parent, @Nullable String key, int index, Found found) {
        this.parent = parent;
        this.key = key;
        this.index = index;
        this.found = found;
    }

    public Problems at(String key) {
        return new Problems(this, key, 0, found);
    }

    public Problems at(int index) {
        return new Problems(this, null, index, found);
    }

    public String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        return key == null ? above + "[" + index + "]" : above.isEmpty() ? key : above + "." + key;
    }

    public void add(String message) {
        if (found.count++ < MOST_KEPT) {
            found.kept.add(new Problem(path(), message));
        }
    }

    /** Adds problems whose paths start from here. */
    public void addAll(InvalidInputException invalid) {
        invalid.problems()
                .forEach(problem -> (problem.path().isEmpty() ? this : at(problem.path())).add(problem.message()));
    }

    /** Reports a name that is none of the known ones, and returns whether it is known. */
    public boolean requireKnown(String what, String name, Collection<String> known) {
        if (!known.contains(name)) {
            add("unknown " + what + " " + Words.quote(name) + "; " + Words.choices(name, known));
        }
        return known.contains(name);
    }

    /** Reports each entry of the list here whose name an earlier entry has. */
    public void requireDistinctNames(List<String> names) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            if (!seen.add(names.get(i))) {
                at(i).at("name").add(Words.quote(names.get(i)) + " is used twice; names must differ");
            }
        }
    }

    public void requireOrdered(Pair pair) {
        if (pair.first() > pair.second()) {
            add("the first number (" + Words.number(pair.first()) + ") must not exceed the second ("
                    + Words.number(pair.second()) + ")");
        }
    }

    /** How many problems were found so far, anywhere. */
    public int count() {
        return found.count;
    }

    /** The first problems found, anywhere. */
    public List<Problem> list() {
        return List.copyOf(found.kept);
    }

    public void throwIfAny() {
        if (found.count > 0) {
            throw new InvalidInputException(found.kept);
        }
    }
}
