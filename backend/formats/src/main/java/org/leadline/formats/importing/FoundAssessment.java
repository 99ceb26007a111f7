package org.leadline.formats.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;

/**
 * A report that was found in a folder or a zip.
 *
 * @param name for its OM
 * @param reportsBelow how many reports lie in folders under its own, which are taken for its retrospectives and profiles
 */
record FoundAssessment(
        String name, ListedFile report, @Nullable ListedFile covar, int reportsBelow) {
    private static final String REPORT = "report.sso";

    /** The reports among the files of a folder or a zip of the given name, in the order of their paths. */
    static List<FoundAssessment> among(List<ListedFile> files, String whole) {
        List<ListedFile> outputs = files.stream()
                .filter(file -> !file.isHidden() && file.plainName().endsWith(".sso"))
                .sorted(Comparator.comparing(ListedFile::path))
                .toList();
        List<ListedFile> plain =
                outputs.stream().filter(file -> file.plainName().equals(REPORT)).toList();
        Set<List<String>> runs = plain.stream().map(ListedFile::folders).collect(Collectors.toSet());
        List<ListedFile> reports = outputs.stream()
                .filter(file -> IntStream.range(0, file.folders().size())
                        .noneMatch(depth -> runs.contains(file.folders().subList(0, depth))))
                .filter(FoundAssessment::isReport)
                .limit(ModelFiles.MOST_FILES + 1)
                .toList();
        if (reports.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "holds no Report.sso of Stock Synthesis; workbooks and zips in it are not opened, so give those on their own");
        }
        if (reports.size() > ModelFiles.MOST_FILES) {
            throw new InvalidInputException("", "holds more than the limit of " + ModelFiles.MOST_FILES + " reports");
        }
        List<String> names = names(reports, whole);
        List<FoundAssessment> found = new ArrayList<>();
        for (ListedFile report : reports) {
            int below = (int) plain.stream()
                    .filter(other -> runs.contains(report.folders()) && isBelow(other, report.folders()))
                    .count();
            found.add(new FoundAssessment(names.get(found.size()), report, covarOf(report, outputs, reports), below));
        }
        return found;
    }

    /** Stock Synthesis starts its other outputs as it does a report, but only a report has DEFINITIONS. */
    private static boolean isReport(ListedFile file) {
        if (file.plainName().equals(REPORT)) {
            return true;
        }
        if (file.plainName().matches("echoinput.sso|covar.*|.*[-_]covar.sso")) {
            return false;
        }
        try (Unpacked content = file.opener().open()) {
            return content.opensWith("DEFINITIONS");
        } catch (IOException e) {
            throw Unpacked.unreadable(e).in(file.path());
        } catch (InvalidInputException invalid) {
            throw invalid.in(file.path());
        }
    }

    private static boolean isBelow(ListedFile file, List<String> folders) {
        return file.folders().size() > folders.size()
                && file.folders().subList(0, folders.size()).equals(folders);
    }

    /** covar.sso goes with Report.sso or a folder's only report, covar_2.sso with Report_2.sso, and x-covar.sso with x.sso. */
    private static @Nullable ListedFile covarOf(ListedFile report, List<ListedFile> outputs, List<ListedFile> reports) {
        String name = report.plainName();
        String stem = name.substring(0, name.length() - ".sso".length());
        List<String> wanted = new ArrayList<>(List.of(stem + "-covar.sso", stem + "_covar.sso"));
        if (name.contains("report")) {
            wanted.add(name.replace("report", "covar"));
        }
        if (reports.stream()
                        .filter(other -> other.folders().equals(report.folders()))
                        .count()
                == 1) {
            wanted.add("covar.sso");
        }
        return wanted.stream()
                .flatMap(one -> outputs.stream()
                        .filter(file -> file.folders().equals(report.folders())
                                && file.plainName().equals(one)))
                .findFirst()
                .orElse(null);
    }

    /** Each is named by its file, or by its folder if that is Report.sso, and by as many folders above as tell them apart. */
    private static List<String> names(List<ListedFile> reports, String whole) {
        List<List<String>> paths = new ArrayList<>();
        for (ListedFile report : reports) {
            List<String> path = new ArrayList<>(report.folders());
            if (!report.plainName().equals(REPORT)) {
                path.add(ModelFiles.stem(report.name()));
            }
            paths.add(path.isEmpty() ? List.of(whole) : path);
        }
        long distinct = paths.stream().distinct().count();
        for (int depth = 1; ; depth++) {
            int last = depth;
            List<List<String>> ends = paths.stream()
                    .map(path -> path.subList(Math.max(0, path.size() - last), path.size()))
                    .toList();
            if (ends.stream().distinct().count() == distinct) {
                return ends.stream()
                        .map(end -> ModelFiles.stem(String.join(" ", end)))
                        .toList();
            }
        }
    }
}
