package org.leadline.formats.importing;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.text.TextFiles;

/** Lists the files in a folder and in those under it. */
final class FolderListing extends SimpleFileVisitor<Path> {
    private static final int MOST_FILES = 100_000;

    private final Path root;
    private final List<ListedFile> members = new ArrayList<>();
    private int seen;

    private FolderListing(Path root) {
        this.root = root;
    }

    static List<ListedFile> of(Path folder) throws IOException {
        FolderListing listing = new FolderListing(folder);
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, listing);
        return listing.members;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        count();
        return !folder.equals(root) && ListedFile.isHidden(String.valueOf(folder.getFileName()))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        count();
        if (!attributes.isOther()) {
            members.add(ListedFile.at(root.relativize(file).toString(), () -> Unpacked.of(file)));
        }
        return FileVisitResult.CONTINUE;
    }

    /** A folder that cannot be read may hold an assessment, so it is not passed over. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
        if (failure instanceof FileSystemLoopException) {
            return FileVisitResult.CONTINUE;
        }
        throw file.equals(root)
                ? TextFiles.unreadable(failure)
                : TextFiles.unreadable(failure).in(root.relativize(file).toString());
    }

    private void count() {
        if (++seen > MOST_FILES) {
            throw new InvalidInputException(
                    "", "holds more than the limit of " + MOST_FILES + " files; name the assessments' own folders");
        }
    }
}
