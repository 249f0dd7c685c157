package org.leafbill.store;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.leafbill.revise.Change;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Shelf;

/**
 * What to store, all or nothing.
 *
 * @param authors names to add to each draft's authors
 * @param result what to tell the caller once it is stored
 */
record Write<T>(Map<String, String> written, Set<String> removed, Map<Edition, Set<String>> authors, T result) {
    static <T> Write<T> of(Change change, Set<String> authors, T result) {
        return new Write<>(change.written(), change.removed(), Map.of(change.edition(), authors), result);
    }

    Set<String> touched() {
        Set<String> paths = new TreeSet<>(written.keySet());
        paths.addAll(removed);
        return paths;
    }

    Shelf applyTo(Shelf shelf) {
        Map<String, String> files = new TreeMap<>(shelf.files());
        files.keySet().removeAll(removed);
        files.putAll(written);
        return new Shelf(files);
    }
}
