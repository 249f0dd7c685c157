package org.leafbill.tariff;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** SHA-256 hashes of text, in hexadecimal. */
public final class Hashes {
    private Hashes() {}

    public static String of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    public static String of(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The hash of one line for each named text, in order of name, as {@code sha256sum} would print them. */
    public static String of(Map<String, String> texts) {
        StringBuilder lines = new StringBuilder();
        new TreeMap<>(texts)
                .forEach((name, text) ->
                        lines.append(of(text)).append("  ").append(name).append('\n'));
        return of(lines.toString());
    }
}
