package org.leadline.formats.r;

import com.github.luben.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.formats.text.TextFiles;
import org.tukaani.xz.XZInputStream;

/**
 * An .rds, .RData or .rda file in any of R's compressions, or .rdat text, told by its content. Once a file's first numbers are
 * in memory its long vectors are passed over, and read when they are asked for; so it must stay readable while its values are in use.
 */
public final class RFile {
    private static final Pattern SERIALISED =
            Pattern.compile("(RD[XAB][23]\r?\n)?(X\n\0\0\0|B\n.\0\0\0|A\r?\n[23]\r?\n\\d{5,6}\r?\n)", Pattern.DOTALL);
    private static final Pattern TEXT =
            Pattern.compile("[\\s\\xef\\xbb\\xbf\\xff\\xfe]*+(#[^\r\n]*+\\s*+){0,50}+(structure|list)\\s*\\(");
    private static final int OPENING = 4096;
    private static final int XZ_MEMORY_KB = 128 << 10;
    private static final int KEPT_AT_FIRST = 1_000_000;
    private static final int SHORT_VECTOR = 1000;
    private static final int DEEPEST_SEARCH = 3;

    private final Opener file;
    private final Map<String, RNode> objects;
    private long kept;

    /** Opens a file as it is stored, each time from its start. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    /** An object that can be imported, by the name that picks it; a file's only object may have the empty name. */
    public record Candidate(String name, String kind, RValue value) {}

    private RFile(Opener file) {
        this.file = file;
        objects = unpack(file, in -> {
            String opening = opening(in);
            if (!SERIALISED.matcher(opening).lookingAt()) {
                return Map.of("", DputParser.read(TextFiles.decode(in.readNBytes(TextFiles.LARGEST + 1))));
            }
            RNode content = Unserializer.read(
                    in,
                    found -> found.length <= SHORT_VECTOR || kept + found.length <= KEPT_AT_FIRST ? keep(found) : null);
            return opening.startsWith("RD") ? content.byName() : Map.of("", content);
        });
    }

    public static RFile read(Opener file) {
        return new RFile(file);
    }

    /** Whether it starts as a file of R does. One that cannot be read or unpacked is refused. */
    public static boolean recognises(Opener file) {
        String opening = unpack(file, RFile::opening);
        return SERIALISED.matcher(opening).lookingAt()
                || TEXT.matcher(opening.replace("\0", "")).lookingAt();
    }

    /** The objects that have a kind, with those in plain lists, such as {@code stocks$north}. */
    public List<Candidate> candidates(Function<RValue, @Nullable String> kindOf) {
        List<Candidate> found = new ArrayList<>();
        objects.forEach((name, node) -> search(new RValue(this, name, node), kindOf, 0, found));
        return found;
    }

    /**
     * The candidate of that name, or else the only one. A refusal lists what the file holds.
     *
     * @param wanted the kinds, as in "an FLStock or a SAM fit"
     */
    public Candidate choose(@Nullable String name, Function<RValue, @Nullable String> kindOf, String wanted) {
        List<Candidate> all = candidates(kindOf);
        if (all.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "holds "
                            + listed(objects.entrySet().stream()
                                    .map(object ->
                                            described(object.getKey(), new RValue(this, "", object.getValue()).kind())))
                            + ", and not " + wanted);
        }
        List<Candidate> chosen = all.stream()
                .filter(one -> name == null || one.name().equals(name))
                .toList();
        if (chosen.size() != 1) {
            String choices = listed(all.stream().map(one -> described(one.name(), one.kind())));
            throw new InvalidInputException(
                    "",
                    name == null
                            ? "holds " + choices + "; choose one with --object NAME"
                            : "has no " + Words.quote(name) + " to import, but " + choices);
        }
        return chosen.get(0);
    }

    /** Reads in one pass those of the vectors that are not in memory. */
    void load(Collection<NumberVector> vectors) {
        Map<Integer, NumberVector> wanted = new HashMap<>();
        for (NumberVector vector : new LinkedHashSet<>(vectors)) {
            if (vector.values == null && vector.position == NumberVector.NOT_STORED) {
                vector.values = keep(vector).rangeValues();
            } else if (vector.values == null) {
                wanted.put(vector.position, keep(vector));
            }
        }
        if (!wanted.isEmpty()) {
            unpack(file, in -> Unserializer.read(in, found -> wanted.get(found.position)));
        }
    }

    private NumberVector keep(NumberVector vector) {
        kept += vector.length;
        if (kept > RLimits.MOST_NUMBERS) {
            throw RLimits.tooManyNumbers();
        }
        return vector;
    }

    private static void search(
            RValue value, Function<RValue, @Nullable String> kindOf, int depth, List<Candidate> found) {
        String kind = kindOf.apply(value);
        if (kind != null) {
            found.add(new Candidate(value.place(), kind, value));
        } else if (depth < DEEPEST_SEARCH) {
            value.items().forEach(item -> search(item, kindOf, depth + 1, found));
        }
    }

    private static String described(String name, String kind) {
        return name.isEmpty() ? "one " + kind : Words.quote(name) + " (" + kind + ")";
    }

    private static String listed(Stream<String> objects) {
        List<String> all = objects.toList();
        int shown = Math.min(all.size(), 40);
        return all.isEmpty()
                ? "nothing"
                : String.join(", ", all.subList(0, shown))
                        + (shown < all.size() ? " and " + (all.size() - shown) + " more" : "");
    }

    @FunctionalInterface
    private interface Pass<T> {
        T over(BufferedInputStream unpacked) throws IOException;
    }

    private static <T> T unpack(Opener file, Pass<T> pass) {
        try (BufferedInputStream stored = new BufferedInputStream(file.open(), 1 << 16);
                BufferedInputStream unpacked = new BufferedInputStream(unpacked(stored))) {
            return pass.over(unpacked);
        } catch (FileSystemException e) {
            throw TextFiles.unreadable(e);
        } catch (IOException e) {
            throw new InvalidInputException(
                    "",
                    "is cut short or damaged"
                            + (e instanceof EOFException || e.getMessage() == null ? "" : ": " + e.getMessage()));
        }
    }

    private static InputStream unpacked(BufferedInputStream stored) throws IOException {
        String opening = opening(stored);
        if (opening.startsWith("\037\213")) {
            return new GZIPInputStream(stored, 1 << 16);
        }
        if (opening.matches("(?s)BZh[1-9]1AY&SY.*")) {
            return new BZip2CompressorInputStream(stored, true);
        }
        if (opening.startsWith("\3757zXZ")) {
            return new XZInputStream(stored, XZ_MEMORY_KB);
        }
        return opening.startsWith("(\265/\375") ? new ZstdInputStream(stored) : stored;
    }

    private static String opening(BufferedInputStream in) throws IOException {
        in.mark(OPENING);
        String opening = new String(in.readNBytes(OPENING), StandardCharsets.ISO_8859_1);
        in.reset();
        return opening;
    }
}
