package org.leadline.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.definition.Examples;
import org.leadline.formats.science.Cases;

class JsonTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void readsAnyUsualEncodingWithOrWithoutAMark(String encoding) {
        String text = "{\"name\": \"Löddeköpinge\", // a comment\r\n \"list\": [.5, 2,],}";
        JsonNode expected = Cases.json("{'name': 'Löddeköpinge', 'list': [0.5, 2]}");
        if (!encoding.equals("UTF-32LE")) {
            assertThat(Json.parse(text.getBytes(Charset.forName(encoding)))).isEqualTo(expected);
        }
        if (encoding.startsWith("UTF")) {
            assertThat(Json.parse(("\uFEFF" + text).getBytes(Charset.forName(encoding))))
                    .isEqualTo(expected);
        }
    }

    @Test
    void refusesBrokenTextWithItsPlace() {
        assertThatThrownBy(() -> Json.parse("{\"a\": 1,\n \"a\": 2}"))
                .hasMessageStartingWith("line 2")
                .hasMessageContaining("Duplicate field 'a'");
        assertThatThrownBy(() -> Json.parse("{\"a\": [1,\n2")).hasMessageStartingWith("line 2");
        assertThatThrownBy(() -> Json.parse("{\"name\": \"Треска\"}".getBytes(Charset.forName("windows-1251"))))
                .hasMessageContaining("save it as UTF-8");
        assertThatThrownBy(() -> Json.parse("{} {}")).hasMessageContaining("more text after the end");
        assertThatThrownBy(() -> Json.parse("[".repeat(100_000))).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> Json.parse(new byte[Json.LARGEST + 1])).hasMessageContaining("limit of 64 MB");
        assertThatThrownBy(() -> Json.parse(("[" + "0,".repeat(8_000_000) + "0]").getBytes(Charset.defaultCharset())))
                .hasMessageContaining("limit of 8 million numbers");
        assertThatThrownBy(() -> TextFiles.decode(new byte[TextFiles.LARGEST + 1]))
                .hasMessageContaining("limit of 16 MB");
    }

    @Test
    void writesWhatItReads() {
        JsonNode tree = Cases.with(Examples.study("sablefish"), "name", "'a \\\"quoted\\\" \\n name'");
        assertThat(Json.pretty(Json.parse(Json.pretty(tree)))).isEqualTo(Json.pretty(tree));
        assertThat(Json.parse(Json.pretty(tree)).get("name")).isEqualTo(tree.get("name"));
    }
}
