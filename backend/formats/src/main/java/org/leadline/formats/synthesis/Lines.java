package org.leadline.formats.synthesis;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;

/** Splits a long text into lines as it is read, whichever way they end. */
final class Lines {
    private Lines() {}

    /** Gives each line without byte order marks, and with plain spaces. Returns false at one that is longer than the limit. */
    static boolean read(Reader text, int longest, Consumer<String> lines) throws IOException {
        char[] buffer = new char[1 << 14];
        StringBuilder line = new StringBuilder();
        char before = 0;
        for (int count; (count = text.read(buffer)) >= 0; ) {
            for (int i = 0; i < count; before = buffer[i++]) {
                char c = buffer[i];
                if (c == '\r' || (c == '\n' && before != '\r')) {
                    lines.accept(line.toString().strip());
                    line.setLength(0);
                } else if (c != '\n' && c != '\uFEFF') {
                    line.append(c == '\u00A0' ? ' ' : c);
                }
            }
            if (line.length() > longest) {
                return false;
            }
        }
        lines.accept(line.toString().strip());
        return true;
    }
}
