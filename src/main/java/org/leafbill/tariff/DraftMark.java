package org.leafbill.tariff;

import java.util.regex.Pattern;

/** The line that marks a tariff file as a draft. It is no part of the file's hash. */
public final class DraftMark {
    private static final Pattern LINE =
            Pattern.compile("(?m)^draft[ \\t]*:[ \\t]*([\"']?)(?i:true|yes)\\1[ \\t]*(#.*)?(\\n|\\z)");

    private DraftMark() {}

    public static boolean isOn(String text) {
        return LINE.matcher(text).find();
    }

    public static String putOn(String text) {
        return takeOff(text).replaceFirst("(?m)^revision:", "draft: true  # publish removes this line\n$0");
    }

    public static String takeOff(String text) {
        return LINE.matcher(text).replaceFirst("");
    }
}
