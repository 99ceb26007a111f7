package org.leadline.formats.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.text.TextFiles;

/**
 * Streams through a workbook in constant memory before the library opens it. The library holds whole rows and all shared
 * texts, and believes the positions that a file states, so a small file could otherwise fill the heap.
 */
final class WorkbookLimits {
    private static final int MOST_EXPANDED = 64 * 1024 * 1024;
    private static final int MOST_PARTS = 2000;
    private static final int MOST_CHARACTERS = 10_000_000;
    private static final int LONGEST_TAG = 1024 * 1024;
    private static final int DEEPEST = 100;
    private static final int SHEET_COLUMNS = 16_384;
    /** Each row, an empty one too, costs the library as much as the widest. */
    private static final long LARGEST_AREA = 200_000_000;

    private long expanded;
    private long expandedAtLastEvent;
    private long characters;
    private int sharedTexts;
    private long highestTextUsed = -1;
    private boolean styled;

    private WorkbookLimits() {}

    /** Refuses a workbook that is past a limit, and returns whether it has a part with number formats. */
    static boolean check(byte[] bytes) throws IOException {
        TextFiles.requireWithinLimit(bytes);
        var limits = new WorkbookLimits();
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            require(parts.size() <= MOST_PARTS, "has more than the limit of " + MOST_PARTS + " parts");

            requireExpansion(parts.stream().mapToLong(ZipArchiveEntry::getSize).sum());
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = limits.new Metered(zip.getInputStream(part))) {
                    limits.scan(in);
                }
            }
        }
        if (limits.highestTextUsed >= limits.sharedTexts) {
            throw new IOException("A cell refers to a text that is not there");
        }
        return limits.styled;
    }

    private void scan(InputStream part) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        FileContent seen = new FileContent();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(part);
            while (xml.hasNext()) {
                seen.take(xml.next(), xml);
                expandedAtLastEvent = expanded;
            }
        } catch (XMLStreamException notXml) {
            // A picture, or damage. The library stops at the same place, if it needs this part at all.
            expandedAtLastEvent = expanded;
        }
    }

    /** What has been seen of one part. */
    private final class FileContent {
        private int depth;
        private long rows;
        private int cellsInRow;
        private int widest;
        private boolean inSharedCell;

        void take(int event, XMLStreamReader xml) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                require(++depth <= DEEPEST, "is nested too deeply to be a workbook");
                start(xml);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                inSharedCell &=
                        !xml.getLocalName().equals("v") && !xml.getLocalName().equals("c");
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                characters += xml.isWhiteSpace() ? 0 : xml.getTextLength();
                require(characters <= MOST_CHARACTERS, "holds more than the limit of 10 million characters");
                if (inSharedCell && xml.getText().matches("\\d{1,18}")) {
                    highestTextUsed = Math.max(highestTextUsed, Long.parseLong(xml.getText()));
                }
            }
        }

        private void start(XMLStreamReader xml) {
            switch (xml.getLocalName()) {
                case "styleSheet" -> styled = true;
                case "si" -> require(++sharedTexts <= Grid.MOST_CELLS, Grid.LIMITS);
                case "row" -> {
                    cellsInRow = 0;
                    require(++rows * widest <= LARGEST_AREA, Grid.LIMITS + "; clear the formats of unused cells");
                }
                case "c" -> {
                    inSharedCell = "s".equals(xml.getAttributeValue(null, "t"));
                    String address = xml.getAttributeValue(null, "r");
                    widest = Math.max(widest, Math.max(++cellsInRow, address == null ? 0 : column(address)));
                    require(widest <= SHEET_COLUMNS, Grid.LIMITS);
                }
                default -> {}
            }
        }
    }

    /** The column of an address such as AB12, counted from 1. */
    private static int column(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && column <= SHEET_COLUMNS; i++) {
            char letter = Character.toUpperCase(address.charAt(i));
            column = letter >= 'A' ? column * 26 + letter - 'A' + 1 : column;
        }
        return column;
    }

    /** Counts what is unpacked, whatever sizes the archive declares. */
    private final class Metered extends FilterInputStream {
        Metered(InputStream in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            count(1);
            return in.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            count(Math.max(read, 0));
            return read;
        }

        private void count(int bytes) {
            expanded += bytes;
            requireExpansion(expanded);
            require(expanded - expandedAtLastEvent <= LONGEST_TAG, "has a cell or a tag of more than 1 MB");
        }
    }

    private static void requireExpansion(long bytes) {
        require(
                bytes <= MOST_EXPANDED,
                "unpacks to more than the limit of 64 MB; save the sheets you need on their own");
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new InvalidInputException("", message);
        }
    }
}
