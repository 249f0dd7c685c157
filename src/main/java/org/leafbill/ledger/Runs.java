package org.leafbill.ledger;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Refusal;

/**
 * Puts a cycle's accounts into groups, each of which is posted whole or not at all, and the groups into runs, each of which
 * is read and written together. A run is one group, or else accounts that have never had a host or a satellite, none of
 * whose bills can touch another's.
 */
final class Runs {
    private final Cycle cycle;
    private final Deque<Deque<List<String>>> runs = new ArrayDeque<>();

    /** The hosts that each account had when the groups were made. */
    private final Map<String, Set<String>> hostsThen = new HashMap<>();

    Runs(Cycle cycle, Directory directory) {
        this.cycle = cycle;
        makeUp(cycle.accounts(), directory);
    }

    /** The first run that still has groups, or null. The caller takes each group off it. */
    @Nullable
    Deque<List<String>> next() {
        while (!runs.isEmpty() && runs.element().isEmpty()) {
            runs.remove();
        }
        return runs.peek();
    }

    /** If the group of any of these locked accounts has changed, makes up all the remaining runs anew, and says so. */
    boolean regrouped(List<String> ids, Directory locked) {
        if (ids.stream().allMatch(id -> locked.hosts(id).keySet().equals(hostsThen.get(id)))
                && !anyHasJoined(ids, locked)) {
            return false;
        }
        makeUp(runs.stream().flatMap(Deque::stream).flatMap(List::stream).toList(), new Directory(locked.sql));
        return true;
    }

    /** Whether another account of the cycle has joined one of these, or one of their hosts. */
    private boolean anyHasJoined(List<String> ids, Directory locked) {
        Set<String> books = new TreeSet<>(ids);
        ids.forEach(id -> books.addAll(locked.hosts(id).keySet()));
        return ByAccount.rows(
                        locked.sql,
                        "SELECT host, satellite FROM membership WHERE host = ANY(:ids)",
                        books,
                        (row, context) -> row.getString("satellite"))
                .entrySet()
                .stream()
                .anyMatch(book -> book.getValue().stream()
                        .map(hostsThen::get)
                        .anyMatch(hosts -> hosts != null && !hosts.contains(book.getKey())));
    }

    private void makeUp(Collection<String> accounts, Directory directory) {
        runs.clear();
        hostsThen.clear();
        directory.readHosts(accounts);
        accounts.forEach(id -> hostsThen.put(id, Set.copyOf(directory.hosts(id).keySet())));
        Set<String> hosts = directory
                .sql
                .createQuery("SELECT DISTINCT host FROM membership")
                .mapTo(String.class)
                .set();
        boolean afterLone = false;
        for (List<String> group : groups(accounts, directory)) {
            boolean lone = group.stream().allMatch(id -> directory.hosts(id).isEmpty() && !hosts.contains(id));
            if (!lone || !afterLone || runs.getLast().size() == ByAccount.MOST) {
                runs.add(new ArrayDeque<>());
            }
            runs.getLast().add(group);
            afterLone = lone;
        }
    }

    /** The accounts, together wherever their reads share a book. */
    private Collection<List<String>> groups(Collection<String> accounts, Directory directory) {
        Map<String, String> joined = new HashMap<>();
        for (String id : accounts) {
            Set<String> books = new TreeSet<>(directory.hosts(id).keySet());
            if (!books.isEmpty() && directory.turningDays(id).size() > 1) {
                try {
                    List<Read> reads = cycle.reads(id, directory);
                    books.clear();
                    for (Read read : reads) {
                        books.add(directory.bookOn(id, read.firstDay()));
                    }
                } catch (Refusal reportedWithItsGroup) {
                    books = Set.of(directory.bookOn(id, Posted.nextDay(directory.sql, id)));
                }
            }
            for (String book : books) {
                String own = root(joined, id);
                String other = root(joined, book);
                if (!own.equals(other)) {
                    joined.put(own, other);
                }
            }
        }
        return accounts.stream()
                .collect(Collectors.groupingBy(id -> root(joined, id), TreeMap::new, Collectors.toList()))
                .values();
    }

    private static String root(Map<String, String> joined, String id) {
        String next = joined.get(id);
        return next == null ? id : root(joined, next);
    }
}
