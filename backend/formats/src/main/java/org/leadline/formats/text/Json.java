package org.leadline.formats.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import org.leadline.engine.definition.InvalidInputException;

/**
 * JSON text to trees and back. Comments and trailing commas are accepted, and a repeated key is refused. It does without
 * an object mapper, which alone takes longer to start than most commands take to run.
 */
public final class Json {
    /** The largest JSON file, in bytes. */
    public static final int LARGEST = 64 << 20;

    /** Numbers, keys and brackets in a file. A tree takes up to 50 bytes for each, however short its text is. */
    private static final int MOST_TOKENS = 8_000_000;

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final int DEEPEST = 64;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build();
    private static final JsonFactory FOR_FILES = FACTORY.rebuild()
            .streamReadConstraints(FACTORY.streamReadConstraints()
                    .rebuild()
                    .maxTokenCount(MOST_TOKENS)
                    .build())
            .build();

    private Json() {}

    public static ObjectNode object() {
        return NODES.objectNode();
    }

    public static JsonNode read(Path file) {
        return parse(TextFiles.bytes(file, LARGEST));
    }

    /** Parses an uploaded file. */
    public static JsonNode parse(byte[] bytes) {
        return parse(TextFiles.decodeFaithfully(bytes, LARGEST), FOR_FILES);
    }

    public static JsonNode parse(String text) {
        return parse(text, FACTORY);
    }

    private static JsonNode parse(String text, JsonFactory factory) {
        try (JsonParser parser = factory.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new InvalidInputException("", "is empty");
            }
            JsonNode tree = read(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "there is more text after the end");
            }
            return tree;
        } catch (JsonProcessingException e) {
            if (e.getOriginalMessage().startsWith("Token count")) {
                throw new InvalidInputException(
                        "",
                        "has more than the limit of " + MOST_TOKENS / 1_000_000
                                + " million numbers, keys and brackets");
            }
            JsonLocation at = e.getLocation();
            String cause = e.getOriginalMessage()
                    .replaceAll("(?s)\\s*\\((start marker|for \\w+ starting) at .*|, from `[^`]*`|: enable `.*", "");
            throw new InvalidInputException(
                    at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr(),
                    "not valid JSON: " + cause);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode read(JsonParser parser) throws IOException {
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = NODES.objectNode();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String key = parser.currentName();
                    parser.nextToken();
                    object.set(key, read(parser));
                }
                return object;
            }
            case START_ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(read(parser));
                }
                return array;
            }
            case VALUE_NUMBER_INT -> {
                return switch (parser.getNumberType()) {
                    case INT -> NODES.numberNode(parser.getIntValue());
                    case LONG -> NODES.numberNode(parser.getLongValue());
                    default -> NODES.numberNode(parser.getDoubleValue());
                };
            }
            case VALUE_NUMBER_FLOAT -> {
                return NODES.numberNode(parser.getDoubleValue());
            }
            case VALUE_STRING -> {
                return NODES.textNode(parser.getText());
            }
            case VALUE_TRUE, VALUE_FALSE -> {
                return NODES.booleanNode(parser.getBooleanValue());
            }
            default -> {
                return NODES.nullNode();
            }
        }
    }

    /** Indented text for people, with each list or table of plain values on one line. A number that is not finite is null. */
    public static String pretty(JsonNode tree) {
        StringBuilder text = new StringBuilder();
        write(tree, "\n", text);
        return text.append('\n').toString();
    }

    /** The same, as the content of a file. */
    public static byte[] file(JsonNode tree) {
        return pretty(tree).getBytes(StandardCharsets.UTF_8);
    }

    /** Whether two trees say the same: numbers however they are written, and keys in any order. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean same(JsonNode one, JsonNode other) {
        if (one == other) {
            return true;
        }
        if (one.isNumber() && other.isNumber()) {
            return one.doubleValue() == other.doubleValue() && one.longValue() == other.longValue();
        }
        if (!one.isContainerNode() || one.getNodeType() != other.getNodeType() || one.size() != other.size()) {
            return one.equals(other);
        }
        for (int i = 0; one.isArray() && i < one.size(); i++) {
            if (!same(one.get(i), other.get(i))) {
                return false;
            }
        }
        for (Map.Entry<String, JsonNode> entry : one.properties()) {
            if (!same(entry.getValue(), other.path(entry.getKey()))) {
                return false;
            }
        }
        return true;
    }

    /** Adds a series to an object, with its years as keys. */
    public static void putYears(Map<Integer, Double> byYear, ObjectNode json) {
        byYear.forEach((year, value) -> json.put(year.toString(), value));
    }

    private static void write(JsonNode node, String indent, StringBuilder text) {
        if (!node.isContainerNode()) {
            writeValue(node, text);
            return;
        }
        boolean flat = indent.length() > 1 && isFlat(node);
        String inner = indent + "  ";
        text.append(node.isObject() ? '{' : '[');
        Iterator<String> keys = node.fieldNames();
        String separator = flat ? "" : inner;
        for (JsonNode child : node) {
            text.append(separator);
            if (node.isObject()) {
                quote(keys.next(), text).append(": ");
            }
            write(child, inner, text);
            separator = flat ? ", " : "," + inner;
        }
        text.append(flat || node.isEmpty() ? "" : indent).append(node.isObject() ? '}' : ']');
    }

    private static boolean isFlat(JsonNode node) {
        for (JsonNode child : node) {
            if (child.isContainerNode() && !(child.isArray() && child.size() <= 2 && isFlat(child))) {
                return false;
            }
        }
        return true;
    }

    private static void writeValue(JsonNode node, StringBuilder text) {
        if (node.isTextual()) {
            quote(node.textValue(), text);
        } else if (node.isFloatingPointNumber()) {
            double value = node.doubleValue();
            boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
            text.append(
                    whole
                            ? Long.toString((long) value)
                            : Double.isFinite(value) ? NumberOutput.toString(value, true) : "null");
        } else {
            text.append(node.asText());
        }
    }

    private static StringBuilder quote(String value, StringBuilder text) {
        JsonStringEncoder.getInstance().quoteAsString(value, text.append('"'));
        return text.append('"');
    }
}
