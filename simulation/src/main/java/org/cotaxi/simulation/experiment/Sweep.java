package org.cotaxi.simulation.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.cotaxi.network.BadInputException;
import org.cotaxi.simulation.scenario.Inputs;
import org.cotaxi.simulation.scenario.NetworkCache;

/** Runs an experiment into a folder, or goes on with it there. The tables depend on the experiment alone. */
public final class Sweep {
    private static final int MOST_JOBS = 1024;

    /**
     * How a sweep ended.
     *
     * @param failed how many of the runs have no result
     * @param text the main results, as lines for a terminal
     */
    public record Report(int runs, int failed, String text) {
    }

    private final Experiment experiment;
    private final Path out;
    private int jobs = Runtime.getRuntime().availableProcessors();
    private boolean keepRuns;
    private List<Path> classpath = List.of();
    private Consumer<String> progress = line -> { };

    private Sweep(Experiment experiment, Path out) {
        this.experiment = experiment;
        this.out = out;
        keepRuns = experiment.keepRuns();
    }

    public static Sweep of(Experiment experiment, Path out) {
        return new Sweep(experiment, out);
    }

    /** How many runs go on at once. It changes speed and memory, never a result. */
    public Sweep jobs(int count) {
        if (count < 1 || count > MOST_JOBS) {
            throw new BadInputException("the number of jobs must lie between 1 and " + MOST_JOBS + ", not " + count);
        }
        jobs = count;
        return this;
    }

    /** Instead of the experiment's {@code keep-runs}. */
    public Sweep keepRuns(boolean keep) {
        keepRuns = keep;
        return this;
    }

    /** Jars and folders with the classes that the settings name. */
    public Sweep classpath(List<Path> entries) {
        classpath = entries.stream().map(Path::toAbsolutePath).toList();
        return this;
    }

    /** Hears a line for each warning and each finished run, on the thread that runs the sweep. */
    public Sweep onProgress(Consumer<String> listener) {
        progress = listener;
        return this;
    }

    /**
     * Checks the inputs of every setting, does the runs that the folder lacks and writes the tables.
     *
     * @throws BadInputException for a fault in any setting, or a folder that is in use or not this experiment's
     */
    public Report run() {
        NetworkCache networks = new NetworkCache();
        check(networks);
        return run(runsFolder -> new LocalRunner(runsFolder, jobs, keepRuns, networks));
    }

    /** @param runners makes the runner, given the folder for the runs' own folders */
    Report run(Function<Path, Runner> runners) {
        // A search's runs are named by their fleets, so its range and its targets may change between sweeps.
        String identity = Identity.of(settingsWithFleet(level -> 1), classpath);
        try (SweepFolder folder = SweepFolder.open(out, identity)) {
            Sampler sampler = new Sampler(experiment, classpath, folder, keepRuns, runners.apply(folder.runs()),
                    progress);
            List<FleetSearch> searches = experiment.serviceLevel().stream().flatMap(level -> experiment.settings()
                    .stream().map(setting -> new FleetSearch(setting, level))).toList();
            List<Comparison> comparisons = searches.isEmpty() ? compare(sampler) : search(searches, sampler);
            SweepTables tables = new SweepTables(comparisons);
            folder.write("runs.csv", tables.runs());
            folder.write("summary.csv", tables.summary());
            if (!searches.isEmpty()) {
                folder.write("fleet.csv", tables.fleets(searches));
            }
            return new Report(comparisons.size() * experiment.replications(),
                    comparisons.stream().mapToInt(each -> each.sample().failures()).sum(),
                    new SweepText(comparisons, searches, experiment.shown()).toString());
        }
    }

    private List<Setting> settingsWithFleet(ToIntFunction<ServiceLevel> sizeInASearch) {
        return experiment.settings().stream().map(setting -> experiment.serviceLevel()
                .map(level -> setting.withFleet(sizeInASearch.applyAsInt(level))).orElse(setting)).toList();
    }

    private void check(NetworkCache networks) {
        Set<String> warned = new HashSet<>();
        for (Setting setting : settingsWithFleet(ServiceLevel::max)) {
            try {
                Inputs.load(setting.scenario().withClasspath(classpath), networks, jobs, warning -> {
                    if (warned.add(warning)) {
                        progress.accept("warning: " + warning + " (first in setting " + setting.label() + ")");
                    }
                }).close();
            } catch (BadInputException e) {
                throw new BadInputException(e.getMessage() + " (in setting " + setting.label() + ")", e);
            }
        }
    }

    private List<Comparison> compare(Sampler sampler) {
        List<Sample> samples = sampler.sample(experiment.settings());
        Sample baseline = samples.get(experiment.settings().indexOf(experiment.baseline()));
        return samples.stream().map(sample -> new Comparison(sample, baseline)).toList();
    }

    /** The searches step together, so that each round has as many runs as it can to share out. */
    private static List<Comparison> search(List<FleetSearch> searches, Sampler sampler) {
        List<FleetSearch> open = new ArrayList<>(searches);
        while (!open.isEmpty()) {
            List<Sample> samples = sampler.sample(open.stream().map(FleetSearch::next).toList());
            for (int i = 0; i < open.size(); i++) {
                open.get(i).learn(samples.get(i));
            }
            open.removeIf(FleetSearch::over);
        }
        return searches.stream().flatMap(search -> search.comparisons().stream()).toList();
    }
}
