package org.leadline.cli.output;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;

/** Where a command writes. Files take their names only once all are complete, so a failure leaves earlier results whole. */
public final class ResultFolder implements Closeable {
    private final Path folder;
    private final Map<String, Path> drafts = new LinkedHashMap<>();

    private ResultFolder(Path folder) {
        this.folder = folder;
    }

    /** Creates the folder where needed, or refuses it as bad input. */
    public static ResultFolder at(Path folder) {
        try {
            if (Files.isWritable(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))) {
                return new ResultFolder(folder);
            }
            throw new InvalidInputException(folder.toString(), "you have no permission to write to this folder");
        } catch (IOException e) {
            throw new InvalidInputException(
                    folder.toString(),
                    Files.exists(folder) ? "is a file, not a folder" : "this folder cannot be created");
        }
    }

    /** Starts a file, or starts it again. */
    public OutputStream create(String name) throws IOException {
        Path draft = folder.resolve("." + name + "." + ProcessHandle.current().pid() + ".part");
        draft.toFile().deleteOnExit();
        drafts.put(name, draft);
        return new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16);
    }

    /** Writes whole files, by name. */
    public void write(Map<String, byte[]> files) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            write(file.getKey(), file.getValue());
        }
    }

    public void write(String name, byte[] content) throws IOException {
        try (OutputStream stream = create(name)) {
            stream.write(content);
        }
    }

    /** Gives the files their names, and returns them. Files of the earlier result that would no longer match are removed. */
    public List<Path> publish(Predicate<String> ofEarlierResult, PrintWriter err) throws IOException {
        try (Stream<Path> present = Files.list(folder)) {
            for (Path file : present.toList()) {
                String name = file.getFileName().toString();
                if (ofEarlierResult.test(name) && !drafts.containsKey(name) && Files.deleteIfExists(file)) {
                    err.println("Removed " + file + ", which was of the result that this one replaces");
                }
            }
        }
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, Path> draft : drafts.entrySet()) {
            files.add(Files.move(draft.getValue(), folder.resolve(draft.getKey()), StandardCopyOption.ATOMIC_MOVE));
        }
        return files;
    }

    @Override
    public void close() throws IOException {
        for (Path draft : drafts.values()) {
            Files.deleteIfExists(draft);
        }
    }
}
