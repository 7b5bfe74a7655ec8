package org.cotaxi.formats.roads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.cotaxi.formats.source.Limits;
import org.cotaxi.network.Ids;
import org.cotaxi.network.NetworkBuilder;

/**
 * Turns bans on paths of any length into bans on pairs of links, exactly, also where paths overlap. The links become
 * the states of an Aho-Corasick automaton: each beginning of a banned path gets a copy of its last link, which only a
 * vehicle that has just driven that beginning can enter. Copies are named like {@code via~1}.
 */
final class PathBans {
    private final Path source;
    private final Map<String, RoadDraft.Link> links = new HashMap<>();
    private final Map<String, List<String>> leaving = new HashMap<>();
    private final Map<String, List<String>> entering = new HashMap<>();
    private final Set<List<String>> banned;
    /** Sorted, so that the copies' names do not depend on the order of the file. */
    private final Map<List<String>, String> copyAfter = new TreeMap<>(
            (a, b) -> Arrays.compare(a.toArray(new String[0]), b.toArray(new String[0]), Ids.ORDER));
    private final Map<String, List<String>> copiesOf = new HashMap<>();
    private long turns;

    PathBans(Path source, List<RoadDraft.Link> all, List<List<String>> paths) {
        this.source = source;
        banned = new HashSet<>(paths);
        for (RoadDraft.Link link : all) {
            links.put(link.id(), link);
            leaving.computeIfAbsent(link.from(), node -> new ArrayList<>()).add(link.id());
            entering.computeIfAbsent(link.to(), node -> new ArrayList<>()).add(link.id());
        }
    }

    void addTo(NetworkBuilder builder, BiConsumer<String, RoadDraft.Link> addCopy) {
        Set<String> affected = new HashSet<>();
        for (List<String> path : banned) {
            affected.add(path.get(0));
            for (int length = 2; length < path.size() && !endsBanned(path.subList(0, length)); length++) {
                copyAfter.put(path.subList(0, length), "");
            }
        }
        copyAfter.replaceAll((beginning, unnamed) -> {
            RoadDraft.Link link = links.get(last(beginning));
            List<String> copies = copiesOf.computeIfAbsent(link.id(), id -> new ArrayList<>());
            String copy = link.id() + "~" + (copies.size() + 1);
            while (builder.hasLink(copy)) {
                copy += "~";
            }
            copies.add(copy);
            addCopy.accept(copy, link);
            affected.addAll(entering.getOrDefault(link.from(), List.of()));
            return copy;
        });
        affected.forEach(link -> banWrongTurns(builder, link, List.of(link)));
        copyAfter.forEach((beginning, copy) -> banWrongTurns(builder, copy, beginning));
    }

    /** Leaves open, of each next link and its copies, only the one that remembers what must be remembered. */
    private void banWrongTurns(NetworkBuilder builder, String from, List<String> driven) {
        for (String next : leaving.getOrDefault(links.get(last(driven)).to(), List.of())) {
            List<String> path = new ArrayList<>(driven);
            path.add(next);
            String open = endsBanned(path) ? null : stateAfter(path);
            List<String> choices = new ArrayList<>(copiesOf.getOrDefault(next, List.of()));
            choices.add(next);
            turns += choices.size();
            Limits.TURNS.check(source, turns);
            choices.stream().filter(choice -> !choice.equals(open)).forEach(choice -> builder.ban(from, choice));
        }
    }

    private boolean endsBanned(List<String> path) {
        for (int start = 0; start < path.size() - 1; start++) {
            if (banned.contains(path.subList(start, path.size()))) {
                return true;
            }
        }
        return false;
    }

    private String stateAfter(List<String> path) {
        for (int start = 0; start < path.size() - 1; start++) {
            String copy = copyAfter.get(path.subList(start, path.size()));
            if (copy != null) {
                return copy;
            }
        }
        return last(path);
    }

    private static String last(List<String> path) {
        return path.get(path.size() - 1);
    }
}
