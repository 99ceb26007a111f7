package org.leadline.formats.definition;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes an OM from one kind of another program's output.
 *
 * @param <S> what that is read from: a file, or an object in a file of R
 */
public interface Importer<S> {
    /** What its users call it, such as "FLStock". */
    String kind();

    /** By its content, never by a file's name. */
    boolean recognises(S source);

    /** Sets the OM beside its source, through {@link Agreement} where the source has figures to compare. */
    ImportedModel read(S source, String name, ImportOptions options) throws IOException;

    /** The first that recognises the source, if any. */
    static <S> @Nullable Importer<S> of(S source, List<Importer<S>> importers) {
        return importers.stream()
                .filter(importer -> importer.recognises(source))
                .findFirst()
                .orElse(null);
    }
}
