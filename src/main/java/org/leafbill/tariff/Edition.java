package org.leafbill.tariff;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Names one encoding of one revision, and so its files.
 *
 * @param folder the path under {@code tariffs/} and {@code rules/}, such as {@code utility/psc1/leaf-2}
 * @param encoding 1, or more for a correction of how the same revision was written down
 */
public record Edition(String folder, int revision, int encoding) implements Comparable<Edition> {
    private static final Pattern FILE =
            Pattern.compile("tariffs/(.+)/rev-(0|[1-9][0-9]{0,5})(?:\\.encoding-([2-9]|[1-9][0-9]{1,3}))?\\.yaml");
    private static final Comparator<Edition> ORDER = Comparator.comparing(Edition::folder)
            .thenComparingInt(Edition::revision)
            .thenComparingInt(Edition::encoding);

    /** The edition whose tariff file has this path, if it is one. */
    public static @Nullable Edition ofFile(String path) {
        Matcher name = FILE.matcher(path);
        if (!name.matches()) {
            return null;
        }
        int encoding = name.group(3) == null ? 1 : Integer.parseInt(name.group(3));
        return new Edition(name.group(1), Integer.parseInt(name.group(2)), encoding);
    }

    /** Whether it is a leaf's, and not a rate schedule's or a statement's. */
    public boolean isLeaf() {
        return !ServiceSchedule.isOne(this) && !FiledStatement.isOne(this);
    }

    public String name() {
        return "rev-" + revision + (encoding == 1 ? "" : ".encoding-" + encoding);
    }

    public String tariffFile() {
        return "tariffs/" + folder + "/" + name() + ".yaml";
    }

    public String officialTextFile() {
        return "tariffs/" + folder + "/rev-" + revision + ".official.txt";
    }

    /** The filed text of another revision, which was given with this one to compare it against. */
    public String comparedTextFile(int other) {
        return comparedTextStart() + other + ".txt";
    }

    /** What the paths of all such texts start with. */
    public String comparedTextStart() {
        return "tariffs/" + folder + "/rev-" + revision + ".against-";
    }

    /** The folder of its DRL, with a closing slash. */
    public String rulesFolder() {
        return "rules/" + folder + "/" + name() + "/";
    }

    public String casesFile() {
        return rulesFolder() + "cases.yaml";
    }

    @Override
    public int compareTo(Edition other) {
        return ORDER.compare(this, other);
    }
}
