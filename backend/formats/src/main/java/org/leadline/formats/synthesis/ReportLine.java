package org.leadline.formats.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;

/** A line of a report, split into words only when they are asked for, so that a large report takes little memory. */
record ReportLine(int number, String text) {

    List<String> words() {
        return words(Integer.MAX_VALUE);
    }

    List<String> words(int most) {
        List<String> words = new ArrayList<>();
        for (int end = 0; end < text.length() && words.size() < most; end++) {
            int start = end;
            while (end < text.length() && text.charAt(end) > ' ') {
                end++;
            }
            if (end > start) {
                words.add(text.substring(start, end));
            }
        }
        return words;
    }

    /** Empty text beyond the line's end, and for a column of -1. */
    String word(int column) {
        List<String> words = words(column + 1);
        return column >= 0 && column < words.size() ? words.get(column) : "";
    }

    /** NaN where the report has none: it writes _, NA, nan or -1.#IND, by version and platform. */
    double maybe(int column) {
        return parse(word(column));
    }

    double value(int column) {
        return finite(word(column), column);
    }

    int whole(int column) {
        double value = value(column);
        if (value != (int) value) {
            throw invalid("word " + (column + 1) + " must be a whole number, but is " + Words.quote(word(column)));
        }
        return (int) value;
    }

    /** So many values from a column on, each NaN where the report has none. */
    double[] values(int from, int count) {
        List<String> words = words(from + count);
        if (words.size() < from + count) {
            throw invalid("has " + words.size() + " words where its table has " + (from + count)
                    + "; the report is cut short or damaged");
        }
        return words.stream().skip(from).mapToDouble(ReportLine::parse).toArray();
    }

    /** As {@link #values}, where each must be a number. */
    double[] finiteValues(int from, int count) {
        double[] values = values(from, count);
        for (int i = 0; i < count; i++) {
            if (Double.isNaN(values[i])) {
                values[i] = value(from + i);
            }
        }
        return values;
    }

    InvalidInputException invalid(String message) {
        return new InvalidInputException("line " + number, message);
    }

    private double finite(String word, int column) {
        double value = parse(word);
        if (Double.isNaN(value)) {
            throw invalid("word " + (column + 1) + " must be a number, but is " + Words.quote(word)
                    + "; the assessment failed, or the report is damaged");
        }
        return value;
    }

    static double parse(String word) {
        if (word.isEmpty() || !Character.isDigit(word.charAt(word.length() - 1))) {
            return Double.NaN;
        }
        try {
            double value = Double.parseDouble(word);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
