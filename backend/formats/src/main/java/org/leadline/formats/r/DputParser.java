package org.leadline.formats.r;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;

/** Reads the text that R's dput and ADMB2R write, as in an .rdat file. It knows the few calls that build data, and runs none. */
final class DputParser {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?L?");

    /** R's words for what is no finite number, and those that C programs print. */
    private static final Pattern NO_NUMBER =
            Pattern.compile("(?i)[-+]?(1\\.#[a-z]+[-+\\de]*|(na_integer_|na_real_|nan(\\(ind\\))?|na|inf)(?![\\w.]))");

    private static final Pattern WORD = Pattern.compile("[\\p{L}.][\\p{L}\\p{N}._]*");
    private static final Map<String, String> OLD_NAMES =
            Map.of(".Names", "names", ".Dim", "dim", ".Dimnames", "dimnames", ".Label", "levels");

    private final String text;
    private final Matcher matcher;
    private int at;
    private int depth;
    private int values;
    private long numbers;

    private DputParser(String text) {
        this.text = text;
        matcher = NUMBER.matcher(text);
    }

    static RNode read(String text) {
        DputParser parser = new DputParser(text);
        RNode value = parser.value();
        if (parser.next() != 0) {
            throw parser.fault("there is more after the object's last bracket");
        }
        return value;
    }

    private RNode value() {
        char first = next();
        if (first == '"' || first == '\'') {
            return texts(quoted());
        }
        String odd = match(NO_NUMBER);
        if (odd != null) {
            boolean infinite = odd.toLowerCase(Locale.ROOT).contains("inf");
            return number(
                    !infinite ? Double.NaN : first == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY,
                    odd.equals("NA"));
        }
        if (first == '-' || first == '+' || first == '.' || Character.isDigit(first)) {
            double number = plainNumber();
            return take(':') ? range(number, plainNumber()) : number(number, false);
        }
        String word = match(WORD);
        if (word == null) {
            throw fault(first == 0 ? "the file ends before its object does" : "a value is missing");
        }
        return switch (word) {
            case "TRUE", "T" -> number(1, true);
            case "FALSE", "F" -> number(0, true);
            case "NULL" -> RNode.NULL;
            case "NA_character_" -> texts(null);
            case "c" -> joined(arguments());
            case "list" -> arguments();
            case "structure" -> structure(arguments());
            case "numeric", "integer", "logical", "character" -> empty();
            default ->
                throw fault(Words.quote(word) + " is no data, and nothing is evaluated; save the object with saveRDS");
        };
    }

    private RNode arguments() {
        require('(');
        if (++depth > RLimits.DEEPEST) {
            throw RLimits.tooDeep();
        }
        List<@Nullable String> names = new ArrayList<>();
        List<RNode> items = new ArrayList<>();
        boolean named = false;
        while (!take(')')) {
            if (++values > RLimits.MOST_VALUES) {
                throw RLimits.tooManyValues();
            }
            String name = argumentName();
            named |= !name.isEmpty();
            names.add(name);
            items.add(value());
            if (next() != ')') {
                require(',');
            }
        }
        depth--;
        return named ? RNode.named(names, items) : RNode.ofItems(items);
    }

    private String argumentName() {
        char first = next();
        int start = at;
        String name = first == '`' || first == '"' ? quoted() : match(WORD);
        if (name != null && take('=')) {
            return name;
        }
        at = start;
        return "";
    }

    private RNode structure(RNode arguments) {
        List<RNode> items = Objects.requireNonNull(arguments.items);
        if (items.isEmpty()) {
            throw fault("structure() is empty");
        }
        RNode node = items.get(0).copy();
        Map<String, RNode> attributes = new LinkedHashMap<>(node.attributes);
        arguments.byName().forEach((name, value) -> attributes.put(OLD_NAMES.getOrDefault(name, name), value));
        attributes.remove("");
        node.attributes = attributes;
        return node;
    }

    private RNode joined(RNode arguments) {
        List<RNode> items = Objects.requireNonNull(arguments.items);
        if (items.stream().anyMatch(item -> item.items != null)) {
            throw fault("c() joins lists");
        }
        RNode node;
        if (items.stream().anyMatch(item -> item.texts != null)) {
            List<@Nullable String> texts = new ArrayList<>();
            for (RNode item : items) {
                if (item.texts != null) {
                    texts.addAll(item.texts);
                }
                numbersOf(item).forEach(number -> texts.add(Double.isNaN(number) ? null : Words.number(number)));
            }
            node = RNode.ofTexts(texts);
        } else {
            node = RNode.ofNumbers(NumberVector.of(
                    items.stream().flatMapToDouble(DputParser::numbersOf).toArray()));
            node.logical = items.stream().allMatch(item -> item.logical);
        }
        node.attributes = arguments.attributes;
        return node;
    }

    private RNode empty() {
        require('(');
        require('0');
        require(')');
        return RNode.ofNumbers(NumberVector.of());
    }

    private RNode range(double from, double to) {
        double length = Math.floor(Math.abs(to - from)) + 1;
        if (!(length + numbers <= RLimits.MOST_VALUES)) {
            throw RLimits.tooManyValues();
        }
        numbers += (long) length;
        return RNode.ofNumbers(NumberVector.of(
                NumberVector.range(from, to < from ? -1 : 1, (int) length).rangeValues()));
    }

    private double plainNumber() {
        next();
        String number = match(NUMBER);
        if (number == null) {
            throw fault("a number is missing");
        }
        return Double.parseDouble(number.replace("L", ""));
    }

    private String quoted() {
        int start = at;
        char quote = text.charAt(at++);
        StringBuilder content = new StringBuilder();
        for (; at < text.length() && text.charAt(at) != quote; at++) {
            if (text.charAt(at) == '\\' && at + 1 < text.length()) {
                at++;
                content.append(text.charAt(at) == 'n' || text.charAt(at) == 't' ? ' ' : text.charAt(at));
            } else {
                content.append(text.charAt(at));
            }
        }
        if (at++ >= text.length()) {
            at = start;
            throw fault("a quotation is not closed");
        }
        return content.toString();
    }

    private @Nullable String match(Pattern pattern) {
        if (!matcher.usePattern(pattern).region(at, text.length()).lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }

    private void require(char sign) {
        if (!take(sign)) {
            throw fault(next() == 0 ? "the file ends before its object does" : Words.quote("" + sign) + " is missing");
        }
    }

    private boolean take(char sign) {
        boolean there = next() == sign;
        at += there ? 1 : 0;
        return there;
    }

    /** The sign after spaces and comments, or 0 at the end. */
    private char next() {
        for (boolean comment = false; at < text.length(); at++) {
            char sign = text.charAt(at);
            comment = sign == '#' || (comment && sign != '\n' && sign != '\r');
            if (!comment && !Character.isWhitespace(sign) && !Character.isSpaceChar(sign)) {
                return sign;
            }
        }
        return 0;
    }

    private InvalidInputException fault(String what) {
        return new InvalidInputException(
                "line " + (text.substring(0, at) + ".").lines().count(), what);
    }

    private static DoubleStream numbersOf(RNode node) {
        return node.numbers == null || node.numbers.values == null
                ? DoubleStream.empty()
                : Arrays.stream(node.numbers.values);
    }

    private static RNode number(double value, boolean logical) {
        RNode node = RNode.ofNumbers(NumberVector.of(value));
        node.logical = logical;
        return node;
    }

    private static RNode texts(@Nullable String only) {
        return RNode.ofTexts(Collections.singletonList(only));
    }
}
