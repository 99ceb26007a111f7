package org.leadline.formats.importing;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A file in a folder or a zip.
 *
 * @param folders those that lead to it from there
 */
record ListedFile(List<String> folders, String name, Unpacked.Opener opener) {

    /** From a path with slashes of either kind, which is only ever a name. */
    static ListedFile at(String path, Unpacked.Opener opener) {
        List<String> parts = Pattern.compile("[/\\\\]")
                .splitAsStream(path)
                .filter(part -> !part.isEmpty() && !part.matches("\\.\\.?"))
                .toList();
        return parts.isEmpty()
                ? new ListedFile(List.of(), "", opener)
                : new ListedFile(parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1), opener);
    }

    /** What macOS and version control leave beside a user's files. */
    static boolean isHidden(String name) {
        return name.startsWith(".") || name.equals("__MACOSX");
    }

    boolean isHidden() {
        return isHidden(name) || folders.stream().anyMatch(ListedFile::isHidden);
    }

    String path() {
        return folders.isEmpty() ? name : String.join("/", folders) + "/" + name;
    }

    /** In lower case, without .gz. */
    String plainName() {
        return name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    }
}
