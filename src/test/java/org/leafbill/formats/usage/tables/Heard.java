package org.leafbill.formats.usage.tables;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.leafbill.formats.Upload;
import org.leafbill.formats.usage.Channel;
import org.leafbill.formats.usage.ReadOptions;
import org.leafbill.formats.usage.ReadingSink;

/** Keeps each reading as its channel's initial, its start in UTC, its minutes and its kWh. */
final class Heard implements ReadingSink {
    final List<String> readings = new ArrayList<>();
    final List<String> said = new ArrayList<>();

    static Heard of(String text, ReadOptions options) {
        Heard heard = new Heard();
        UsageTables.read(Upload.of("t", text.getBytes(StandardCharsets.UTF_8)), options, heard);
        return heard;
    }

    static Heard of(String text) {
        return of(text, ReadOptions.USUAL);
    }

    @Override
    public void format(String name) {
        said.add(name);
    }

    @Override
    public void note(String sentence) {
        said.add(sentence);
    }

    @Override
    public void energy(
            int point, Channel channel, long start, long seconds, BigDecimal kwh, boolean estimated, int line) {
        readings.add((point > 1 ? point + ":" : "") + channel.name().charAt(0) + " "
                + Instant.ofEpochSecond(start).toString().substring(5, 16) + " " + seconds / 60 + " "
                + kwh.stripTrailingZeros().toPlainString() + (estimated ? " estimated" : ""));
    }

    @Override
    public void demand(int point, long start, BigDecimal kw) {
        readings.add("kW " + kw);
    }
}
