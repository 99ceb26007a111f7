package org.leadline.engine.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.Words;
import org.leadline.engine.formula.Lexer.Kind;
import org.leadline.engine.formula.Lexer.Token;

/** Compiles a formula by recursive descent. From loosest to tightest: {@code || && comparisons +- *}{@code / unary ^}. */
final class Parser {
    private static final List<List<String>> LEVELS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("<", "<=", ">", ">=", "==", "!="),
            List.of("+", "-"),
            List.of("*", "/"));
    private static final int COMPARISONS = 2;

    private final String text;
    private final List<Token> tokens;
    private final Map<String, Word> words = new LinkedHashMap<>();
    private final Map<String, BuiltIn> builtIns = new LinkedHashMap<>();
    private final List<String> locals = new ArrayList<>();
    private final List<Input> inputs = new ArrayList<>();
    private int next;
    private int depth;
    private double largestNumber;

    Parser(String text, List<Word> vocabulary) {
        this.text = text;
        tokens = Lexer.tokens(text);
        vocabulary.forEach(word -> words.put(word.name(), word));
        Arrays.stream(BuiltIn.values()).forEach(function -> builtIns.put(function.key(), function));
    }

    Formula formula() {
        List<Node> assignments = new ArrayList<>();
        while (peek().kind() == Kind.NAME && tokens.get(next + 1).is("=")) {
            Token name = take();
            if (words.containsKey(name.text()) || builtIns.containsKey(name.text())) {
                throw name.fault(name.shown() + " already has a meaning; choose another name, or write == to compare");
            }
            take();
            assignments.add(expression(0));
            locals.add(name.text());
            expect(
                    ";",
                    peek().kind() == Kind.END ? "; and then the expression that gives the result" : "an operator or ;");
        }
        Node result = expression(0);
        accept(";");
        if (peek().kind() != Kind.END) {
            throw peek().fault("expected an operator or the end, but found " + peek().shown()
                    + "; only assignments may come before the result");
        }
        return new Formula(List.copyOf(locals), List.copyOf(assignments), result, List.copyOf(inputs), largestNumber);
    }

    private Node expression(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        Node left = expression(level + 1);
        for (int count = 0; peek().kind() == Kind.SYMBOL && LEVELS.get(level).contains(peek().text()); count++) {
            Token operator = take();
            if (level == COMPARISONS && count > 0) {
                throw operator.fault("comparisons cannot be chained; join them with &&");
            }
            if (operator.is("<") && peek().is("-") && peek().position() == operator.position() + 1) {
                throw new FormulaException(
                        "assign with =, or put a space between < and - to compare", operator.position(), 2);
            }
            left = Node.binary(operator.text(), left, expression(level + 1));
        }
        return left;
    }

    private Node unary() {
        if (++depth > Formula.DEEPEST) {
            throw peek().fault("a formula may nest at most " + Formula.DEEPEST + " levels deep");
        }
        Node node;
        if (accept("-")) {
            node = Node.apply(x -> -x, unary());
        } else if (accept("!")) {
            node = Node.apply(x -> 1 - Node.truthOf(x), unary());
        } else if (accept("+")) {
            node = unary();
        } else {
            Node base = primary();
            node = accept("^") ? Node.binary("^", base, unary()) : base;
        }
        depth--;
        return node;
    }

    private Node primary() {
        Token token = take();
        if (token.kind() == Kind.NUMBER) {
            double number = Double.parseDouble(token.text());
            if (number > Range.LARGEST) {
                throw token.fault("a number may be at most 1e15");
            }
            largestNumber = Math.max(largestNumber, number);
            return (values, source) -> number;
        }
        if (token.is("(")) {
            Node inner = expression(0);
            expect(")", "an operator or )");
            return inner;
        }
        if (token.kind() != Kind.NAME) {
            throw token.fault("expected a number, a name or (, but found " + token.shown());
        }
        return peek().is("(") ? call(token) : variable(token);
    }

    private Node variable(Token name) {
        int slot = locals.lastIndexOf(name.text());
        if (slot >= 0) {
            return (values, source) -> values[slot];
        }
        Word word = words.get(name.text());
        if (word != null && word.isVariable()) {
            return read(new Input(word, name.text(), null, 0), List.of());
        }
        if (word != null || builtIns.containsKey(name.text())) {
            throw name.fault(name.shown() + " is a function, and needs brackets");
        }
        if (name.text().equals("catch") || name.text().equals("index")) {
            throw name.fault(name.shown() + " is a series; take a number from it, as in mean(" + name.text() + ", 3)");
        }
        throw unknown("name", name, locals, Word::isVariable);
    }

    private Node call(Token name) {
        take();
        BuiltIn builtIn = builtIns.get(name.text());
        if (builtIn != null) {
            return builtIn.call(
                    arguments(name, builtIn.usage(), builtIn.fewestArguments, builtIn.mostArguments, false));
        }
        Word word = words.get(name.text());
        if (word == null || word.isVariable()) {
            throw unknown("function", name, builtIns.keySet(), other -> !other.isVariable());
        }
        Input.SeriesName series = word.takesSeries() ? series() : null;
        List<Node> arguments =
                arguments(name, word.usage(), word.fewestArguments(), word.mostArguments(), series != null);
        return read(
                new Input(
                        word,
                        text.substring(name.position(), tokens.get(next - 1).position() + 1),
                        series,
                        arguments.size()),
                arguments);
    }

    private Input.SeriesName series() {
        Token token = take();
        if (token.kind() == Kind.TEXT) {
            return new Input.SeriesName(
                    false, token.text().substring(1, token.text().length() - 1));
        }
        if (!token.text().equals("catch") && !token.text().equals("index")) {
            throw token.fault("expected a series: catch, index, or an index's name in quotation marks");
        }
        return new Input.SeriesName(token.text().equals("catch"), null);
    }

    private List<Node> arguments(Token function, String usage, int fewest, int most, boolean afterSeries) {
        List<Node> arguments = new ArrayList<>();
        while (!accept(")")) {
            if (afterSeries || !arguments.isEmpty()) {
                expect(",", "a comma or )");
            }
            arguments.add(expression(0));
        }
        if (arguments.size() < fewest || arguments.size() > most) {
            throw function.fault("wrong number of arguments; write " + usage);
        }
        return arguments;
    }

    private Node read(Input input, List<Node> arguments) {
        inputs.add(input);
        Node first = arguments.isEmpty() ? (values, source) -> 0 : arguments.get(0);
        Node second = arguments.size() < 2 ? (values, source) -> 0 : arguments.get(1);
        return (values, source) -> {
            double a = first.value(values, source);
            double b = second.value(values, source);
            return Double.isNaN(a + b) ? Double.NaN : source.read(input, a, b);
        };
    }

    private FormulaException unknown(String what, Token name, Collection<String> own, Predicate<Word> alike) {
        Stream<String> known = Stream.concat(
                own.stream(), words.values().stream().filter(alike).map(Word::name));
        return name.fault("unknown " + what + " " + name.shown()
                + Words.nearest(name.text(), known.toList())
                        .map(near -> "; did you mean " + Words.quote(near) + "?")
                        .orElse(""));
    }

    private Token peek() {
        return tokens.get(next);
    }

    private Token take() {
        return peek().kind() == Kind.END ? peek() : tokens.get(next++);
    }

    private boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        next += found ? 1 : 0;
        return found;
    }

    private void expect(String symbol, String expected) {
        if (!accept(symbol)) {
            throw peek().fault("expected " + expected + ", but found " + peek().shown());
        }
    }
}
