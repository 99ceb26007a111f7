package org.leadline.formats.r;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;

/**
 * Reads versions 2 and 3 of R's serialisation, as the section "Serialization Formats" of the manual R Internals gives them.
 * Code, environments and pointers are passed over.
 */
final class Unserializer {
    private static final int SYMBOL = 1;
    private static final int PAIRS = 2;
    private static final int CLOSURE = 3;
    private static final int ENVIRONMENT = 4;
    private static final int PROMISE = 5;
    private static final int CALL = 6;
    private static final int SPECIAL = 7;
    private static final int BUILTIN = 8;
    private static final int CHARACTERS = 9;
    private static final int LOGICALS = 10;
    private static final int INTEGERS = 13;
    private static final int REALS = 14;
    private static final int COMPLEX = 15;
    private static final int TEXTS = 16;
    private static final int DOTS = 17;
    private static final int LIST = 19;
    private static final int EXPRESSIONS = 20;
    private static final int BYTECODE = 21;
    private static final int POINTER = 22;
    private static final int WEAK_REFERENCE = 23;
    private static final int RAW = 24;
    private static final int S4 = 25;
    private static final int ALTERNATIVE = 238;
    private static final int PAIRS_WITH_ATTRIBUTES = 239;
    private static final int CALL_WITH_ATTRIBUTES = 240;
    private static final int BASE_ENVIRONMENT = 241;
    private static final int EMPTY_ENVIRONMENT = 242;
    private static final int SHARED_CELL_USE = 243;
    private static final int SHARED_CELL = 244;
    private static final int PERSISTENT = 247;
    private static final int PACKAGE = 248;
    private static final int NAMESPACE = 249;
    private static final int BASE_NAMESPACE = 250;
    private static final int MISSING = 251;
    private static final int UNBOUND = 252;
    private static final int GLOBAL_ENVIRONMENT = 253;
    private static final int NULL = 254;
    private static final int REFERENCE = 255;

    private static final int TYPE = 0xff;
    private static final int HAS_ATTRIBUTES = 1 << 9;
    private static final int HAS_TAG = 1 << 10;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final SerialInput in;
    private final Keeping keeping;
    private final List<RNode> references = new ArrayList<>();
    private int vectors;
    private int values;
    private int depth;
    private long textBytes;

    /** Says which of the file's vectors of numbers to read. */
    @FunctionalInterface
    interface Keeping {
        /** The vector that is to take the values, or null to pass over them. */
        @Nullable
        NumberVector destination(NumberVector found);
    }

    private Unserializer(SerialInput in, Keeping keeping) {
        this.in = in;
        this.keeping = keeping;
    }

    /** The one value of an .rds file, or a workspace's as a list with names. */
    static RNode read(InputStream unpacked, Keeping keeping) throws IOException {
        SerialInput in = new SerialInput(unpacked);
        int version = in.integer();
        if (version != 2 && version != 3) {
            throw new InvalidInputException(
                    "", "is in version " + version + " of R's format; only 2 and 3 can be read");
        }
        in.skip(2, Integer.BYTES);
        Unserializer reader = new Unserializer(in, keeping);
        if (version == 3) {
            reader.characters();
        }
        RNode value = reader.item();
        in.finish();
        return value;
    }

    private RNode item() throws IOException {
        return item(in.integer());
    }

    private RNode item(int flags) throws IOException {
        descend();
        RNode node = switch (flags & TYPE) {
            case NULL, BASE_ENVIRONMENT, EMPTY_ENVIRONMENT, GLOBAL_ENVIRONMENT, BASE_NAMESPACE, MISSING, UNBOUND ->
                RNode.NULL;
            case REFERENCE -> reference(flags >>> 8 == 0 ? in.integer() : flags >>> 8);
            case SYMBOL -> remembered(item());
            case PERSISTENT, PACKAGE, NAMESPACE -> namedEnvironment();
            case ENVIRONMENT -> environment();
            case PAIRS, CLOSURE, PROMISE, CALL, DOTS -> pairs(flags);
            case ALTERNATIVE -> alternative();
            default -> withAttributes(flags, content(flags & TYPE));
        };
        depth--;
        return node;
    }

    private RNode content(int type) throws IOException {
        RNode passedOver = new RNode();
        switch (type) {
            case LOGICALS, INTEGERS, REALS -> {
                return numbers(type);
            }
            case CHARACTERS -> {
                return RNode.ofTexts(Collections.singletonList(characters()));
            }
            case TEXTS -> {
                return texts(length());
            }
            case LIST, EXPRESSIONS -> {
                return RNode.ofItems(items(length()));
            }
            case SPECIAL, BUILTIN -> characters();
            case COMPLEX -> in.skip(2L * length(), Double.BYTES);
            case RAW -> in.skip(length(), 1);
            case POINTER -> {
                remembered(passedOver);
                items(2);
            }
            case WEAK_REFERENCE -> remembered(passedOver);
            case BYTECODE -> {
                in.integer();
                skipBytecode();
            }
            case S4 -> {}
            default -> throw RLimits.damaged("no value has the type " + type);
        }
        return passedOver;
    }

    private RNode withAttributes(int flags, RNode node) throws IOException {
        if ((flags & HAS_ATTRIBUTES) != 0) {
            node.attributes = item().byName();
        }
        return node;
    }

    private RNode numbers(int type) throws IOException {
        NumberVector found = new NumberVector(vectors++, length());
        NumberVector destination = keeping.destination(found);
        if (destination == null) {
            in.skip(found.length, type == REALS ? Double.BYTES : Integer.BYTES);
        } else {
            double[] numbers = new double[destination.length];
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = type == REALS ? in.real() : whole();
            }
            destination.values = numbers;
        }
        RNode node = RNode.ofNumbers(found);
        node.logical = type == LOGICALS;
        return node;
    }

    private double whole() throws IOException {
        int value = in.integer();
        return value == SerialInput.NA_INTEGER ? Double.NaN : value;
    }

    private RNode texts(int length) throws IOException {
        count(length);
        List<@Nullable String> texts = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            if ((in.integer() & TYPE) != CHARACTERS) {
                throw RLimits.damaged("a vector of texts holds something else");
            }
            texts.add(characters());
        }
        return RNode.ofTexts(texts);
    }

    /** UTF-8, or else what R on Windows wrote before it used that. */
    private @Nullable String characters() throws IOException {
        int length = in.integer();
        if (length < 0) {
            return null;
        }
        textBytes += length;
        if (textBytes > RLimits.MOST_TEXT_BYTES) {
            throw RLimits.tooMuchText();
        }
        byte[] bytes = in.bytes(length);
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, WESTERN);
    }

    private List<RNode> items(int length) throws IOException {
        List<RNode> items = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            items.add(item());
        }
        return items;
    }

    /** A chain of cells, as a list with names. Whatever ends the chain, other than NULL, is its last item. */
    private RNode pairs(int first) throws IOException {
        List<@Nullable String> names = new ArrayList<>();
        List<RNode> items = new ArrayList<>();
        int flags = first;
        do {
            if ((flags & HAS_ATTRIBUTES) != 0) {
                item();
            }
            names.add((flags & HAS_TAG) == 0 ? "" : name(item()));
            items.add(item());
            flags = in.integer();
        } while ((flags & TYPE) == PAIRS);
        if ((flags & TYPE) != NULL) {
            items.add(item(flags));
        }
        return (first & TYPE) == PAIRS ? RNode.named(names, items) : new RNode();
    }

    /** A vector in a compact form: its class, a state that depends on the class, and its attributes. */
    private RNode alternative() throws IOException {
        String kind = name(head(item()));
        RNode state = item();
        RNode node = new RNode();
        if (kind.startsWith("wrap_")) {
            node = head(state).copy();
        } else if (kind.startsWith("compact_")
                && state.numbers != null
                && state.numbers.length == 3
                && state.numbers.values != null) {
            double[] range = state.numbers.values;
            node.numbers = NumberVector.range(range[1], range[2], (int) Math.max(0, range[0]));
        } else if (kind.equals("deferred_string")) {
            node.texts = asTexts(head(state).numbers);
        }
        node.attributes = item().byName();
        return node;
    }

    private @Nullable List<@Nullable String> asTexts(@Nullable NumberVector numbers) {
        if (numbers == null || (numbers.values == null && numbers.position != NumberVector.NOT_STORED)) {
            return null;
        }
        count(numbers.length);
        List<@Nullable String> texts = new ArrayList<>();
        for (double number : numbers.values == null ? numbers.rangeValues() : numbers.values) {
            texts.add(Double.isNaN(number) ? null : Words.number(number));
        }
        return texts;
    }

    private RNode environment() throws IOException {
        in.integer();
        RNode passedOver = remembered(new RNode());
        items(4);
        return passedOver;
    }

    private RNode namedEnvironment() throws IOException {
        in.integer();
        texts(length());
        return remembered(new RNode());
    }

    /** A compiled function is its instructions, and constants that each follow their type. */
    private void skipBytecode() throws IOException {
        descend();
        item();
        for (int left = length(); left > 0; left--) {
            int type = in.integer();
            if (type == BYTECODE) {
                skipBytecode();
            } else {
                skipConstant(type);
            }
        }
        depth--;
    }

    private void skipConstant(int firstType) throws IOException {
        descend();
        int type = firstType;
        while (type == SHARED_CELL
                || type == PAIRS
                || type == CALL
                || type == PAIRS_WITH_ATTRIBUTES
                || type == CALL_WITH_ATTRIBUTES) {
            if (type == SHARED_CELL) {
                in.integer();
                type = in.integer();
            }
            items(type == PAIRS || type == CALL ? 1 : 2);
            skipConstant(in.integer());
            type = in.integer();
        }
        if (type == SHARED_CELL_USE) {
            in.integer();
        } else {
            item();
        }
        depth--;
    }

    private RNode reference(int number) {
        if (number < 1 || number > references.size()) {
            throw RLimits.damaged("it refers to a value that it lacks");
        }
        return references.get(number - 1);
    }

    private RNode remembered(RNode node) {
        references.add(node);
        return node;
    }

    /** -1 announces a length of more than 31 bits. */
    private int length() throws IOException {
        int length = in.integer();
        if (length < 0) {
            throw length == -1 ? RLimits.tooLarge() : RLimits.damaged("a length is negative");
        }
        return length;
    }

    private void descend() {
        count(1);
        if (++depth > RLimits.DEEPEST) {
            throw RLimits.tooDeep();
        }
    }

    private void count(int more) {
        if (more > RLimits.MOST_VALUES - values) {
            throw RLimits.tooManyValues();
        }
        values += more;
    }

    private static RNode head(RNode list) {
        return list.items == null || list.items.isEmpty() ? RNode.NULL : list.items.get(0);
    }

    private static String name(RNode symbol) {
        return symbol.texts == null || symbol.texts.isEmpty() ? "" : Objects.toString(symbol.texts.get(0), "");
    }
}
