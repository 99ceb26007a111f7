package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.schema.Spec;

/** A definition that is being edited: a JSON tree, valid or not, which holds whatever was typed. */
public final class Draft {
    private static final int MOST_UNDONE = 50;

    private final Spec.Group spec;
    private final Deque<ObjectNode> earlier = new ArrayDeque<>();
    private final List<Consumer<Change>> listeners = new ArrayList<>();
    private ObjectNode json;
    private volatile ObjectNode snapshot;
    private ModelAlignment alignment;
    private @Nullable Object lastTypedIn;

    /**
     * What an edit did.
     *
     * @param redraw whether the fields on screen no longer show the tree
     * @param notices what else was changed to follow the edit
     */
    public record Change(boolean redraw, List<String> notices) {}

    public Draft(Class<? extends Record> type, ObjectNode start) {
        spec = Spec.of(type);
        json = start.deepCopy();
        snapshot = start.deepCopy();
        alignment = new ModelAlignment(new Dimensions(json));
    }

    /** The tree itself; change it only through a {@link DraftPlace}. */
    public ObjectNode json() {
        return json;
    }

    /** The tree as of the last edit. It never changes and must not be changed, so any thread may read it. */
    public ObjectNode snapshot() {
        return snapshot;
    }

    public DraftPlace root() {
        return DraftPlace.root(this, spec);
    }

    public void onChange(Consumer<Change> listener) {
        listeners.add(listener);
    }

    /** Takes another tree as it is. Replacements in a row from the same source are undone together. */
    public void replace(ObjectNode other, @Nullable Object source) {
        restart(other.deepCopy());
        record(source, new Change(true, List.of()));
    }

    public boolean canUndo() {
        return !earlier.isEmpty();
    }

    public void undo() {
        if (canUndo()) {
            snapshot = earlier.pop();
            restart(snapshot.deepCopy());
            record(null, new Change(true, List.of()));
        }
    }

    Dimensions dimensions() {
        return new Dimensions(json);
    }

    void edited(@Nullable Object typedIn, boolean redraw) {
        record(typedIn, new Change(redraw, alignment.follow(root())));
    }

    /** Hears that a season has gone, before the edit is followed: the count alone would not tell which. */
    void seasonRemoved(int position) {
        alignment.seasonRemoved(position);
    }

    private void restart(ObjectNode tree) {
        json = tree;
        alignment = new ModelAlignment(dimensions());
    }

    @SuppressWarnings("ReferenceEquality")
    private void record(@Nullable Object typedIn, Change change) {
        ObjectNode now = (ObjectNode) Snapshots.of(json, snapshot);
        if (now != snapshot) {
            if (typedIn == null || !typedIn.equals(lastTypedIn)) {
                earlier.push(snapshot);
            }
            if (earlier.size() > MOST_UNDONE) {
                earlier.removeLast();
            }
            snapshot = now;
        }
        lastTypedIn = typedIn;
        listeners.forEach(listener -> listener.accept(change));
    }
}
