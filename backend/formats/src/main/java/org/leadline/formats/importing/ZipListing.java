package org.leadline.formats.importing;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;

/** Lists the files in a zip. They are read where they lie, so nothing is extracted. */
final class ZipListing implements Closeable {
    private static final int MOST_ENTRIES = 10_000;
    private static final int LONGEST_PATH = 500;

    /** Of all the files that are read, whatever sizes the zip declares. */
    private static final long MOST_UNPACKED = 1L << 30;

    private final ZipFile zip;
    private final AtomicLong left = new AtomicLong(MOST_UNPACKED);

    private ZipListing(ZipFile zip) {
        this.zip = zip;
    }

    /** Null for a file that is not a zip, and for an xlsx workbook, which is one. */
    static @Nullable ZipListing of(Path file, String fileName) throws IOException {
        Unpacked.requireWithinLimit(Files.size(file));
        if (!Files.isRegularFile(file)) {
            return null;
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (in.read() != 'P' || in.read() != 'K') {
                return null;
            }
        }
        ZipFile zip;
        try {
            zip = open(file);
        } catch (ZipException | EOFException damaged) {
            if (fileName.toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
                return null;
            }
            throw new InvalidInputException(
                    "",
                    "is a zip that is cut short, has a password or is packed in an unusual way; zip the folder again, without a password");
        }
        if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("xl/workbook.xml") != null) {
            zip.close();
            return null;
        }
        return new ZipListing(zip);
    }

    List<ListedFile> members() {
        if (zip.size() > MOST_ENTRIES) {
            throw new InvalidInputException(
                    "",
                    "holds more than the limit of " + MOST_ENTRIES + " files; zip only each Report.sso and covar.sso");
        }
        if (zip.stream().anyMatch(entry -> entry.getName().length() > LONGEST_PATH)) {
            throw new InvalidInputException(
                    "", "holds a path longer than the limit of " + LONGEST_PATH + " characters");
        }
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(entry -> ListedFile.at(entry.getName(), () -> unpack(entry)))
                .toList();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private Unpacked unpack(ZipEntry entry) throws IOException {
        Unpacked.requireWithinLimit(entry.getSize());
        return Unpacked.of(zip.getInputStream(entry), in -> new LimitedStream(in, left, ZipListing::tooMuch));
    }

    private static InvalidInputException tooMuch() {
        return new InvalidInputException(
                "",
                "the zip's reports and covar files unpack to more than the limit of " + (MOST_UNPACKED >> 20) + " MB");
    }

    /** Older programs on Windows write names in a code page. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException notUtf8) {
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }
}
