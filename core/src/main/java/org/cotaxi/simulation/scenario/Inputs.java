package org.cotaxi.simulation.scenario;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cotaxi.dispatch.Dispatcher;
import org.cotaxi.domain.Extensions;
import org.cotaxi.domain.LinkTimes;
import org.cotaxi.domain.Model;
import org.cotaxi.domain.behaviour.Population;
import org.cotaxi.domain.control.RunTerms;
import org.cotaxi.domain.fault.CustomFaults;
import org.cotaxi.domain.input.Flow;
import org.cotaxi.domain.input.Incident;
import org.cotaxi.domain.input.LinkTraffic;
import org.cotaxi.domain.input.ParkingSpot;
import org.cotaxi.domain.input.RepeatedDemand;
import org.cotaxi.domain.input.RideRequest;
import org.cotaxi.domain.input.Shift;
import org.cotaxi.domain.input.Shifts;
import org.cotaxi.domain.settings.FaultSettings;
import org.cotaxi.domain.settings.Settings;
import org.cotaxi.domain.taxi.TravelTime;
import org.cotaxi.formats.source.InputFile;
import org.cotaxi.network.BadInputException;
import org.cotaxi.network.RoadNetwork;
import org.cotaxi.network.Roads;
import org.cotaxi.network.Zones;
import org.cotaxi.simulation.behaviour.Populations;
import org.slf4j.LoggerFactory;

/**
 * All that a scenario names, read and checked. The requests wait in an open file, so close this only when the run is
 * over.
 */
public final class Inputs implements AutoCloseable {
    /** The file in a run folder that lists the trip records left out, if there are any. */
    public static final String DIRTY_ROWS = "dirty-rows.csv";

    private final Scenario scenario;
    private final List<Closeable> opened = new ArrayList<>();
    private ClassLoader loader;
    private NetworkSource.Read network;
    private List<Shift> listedShifts;
    private List<LinkTraffic> traffic;
    private List<Flow> forecast;
    private Coverage coverage;
    private SpooledDemand demand;
    private Spool dirtyRows;
    private long requestCount;
    private Model model;
    private ActionLog actions;
    private Dispatcher firstDispatcher;

    private Inputs(Scenario scenario) {
        this.scenario = scenario;
    }

    /**
     * Reads and checks every input. It writes only temporary files and the routing cache.
     *
     * @param threads for preparing the routing, which with two or more goes on while the other files are read
     * @param warnings hears one line for each finding, on the calling thread
     * @throws BadInputException for the first fault in any input
     */
    public static Inputs load(Scenario scenario, NetworkCache cache, int threads, Consumer<String> warnings) {
        if (threads < 1) {
            throw new IllegalArgumentException("loading needs at least one thread, not " + threads);
        }
        Inputs inputs = new Inputs(scenario);
        try {
            inputs.read(cache.get(scenario.network()), threads, warnings);
            return inputs;
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("cannot keep the requests in " + System.getProperty("java.io.tmpdir") + ": "
                    + InputFile.firstLine(e.toString()) + "; make room there, or set java.io.tmpdir", e);
        } finally {
            if (inputs.model == null) {
                inputs.close();
            }
        }
    }

    /** A run's network, with no routing prepared. */
    public static RoadNetwork storedNetwork(Path runFolder) {
        return StoredInputs.readNetwork(Part.NETWORK.in(Scenario.requireRun(runFolder))).network();
    }

    /** A run's zones, over the network that {@link #storedNetwork} gave. */
    public static Zones storedZones(Path runFolder, RoadNetwork network) {
        return StoredInputs.readZones(Part.ZONES.in(Scenario.requireRun(runFolder)), network);
    }

    public static Zones storedZones(Path runFolder) {
        return storedZones(runFolder, storedNetwork(runFolder));
    }

    public Scenario scenario() {
        return scenario;
    }

    public Model model() {
        return model;
    }

    public ActionLog actions() {
        return actions;
    }

    /** The vehicles of {@code fleet.file}, whatever number of them the scenario asks for. */
    public FleetKinds fleetKinds() {
        return new FleetKinds(listedShifts);
    }

    public synchronized Dispatcher newDispatcher() {
        Dispatcher dispatcher = firstDispatcher == null ? scenario.newDispatcher(loader) : firstDispatcher;
        firstDispatcher = null;
        return dispatcher;
    }

    public RunTerms terms() {
        Settings settings = model.settings();
        return new RunTerms(settings.seed(), settings.time(), scenario.policy(),
                IntStream.range(0, model.zones().count()).mapToObj(model.zones()::id).toList(),
                settings.speedFactor(), settings.faults().noShowFeeShare(), settings.tariff(), scenario.costs(),
                CustomFaults.of(model).names(), model.extensions().get(TravelTime.class, null) != null,
                coverage.stopTerms(), coverage.outlines());
    }

    /** The requests between {@code time.start} and {@code time.end}, on all days. */
    public long requestCount() {
        return requestCount;
    }

    /**
     * Writes scenario.conf and inputs/, from which {@link Scenario#ofRun} loads the same model on any machine.
     *
     * @throws BadInputException if that would overwrite an input, or the folder cannot be written
     */
    public void store(Path runFolder) {
        try {
            Map<Path, StoredInputs.Content> files = new LinkedHashMap<>();
            files.put(Part.NETWORK.in(runFolder), StoredInputs.network(network));
            files.put(Part.ZONES.in(runFolder), model.zones()::write);
            files.put(Part.DEMAND.in(runFolder), demand::copyTo);
            files.put(Part.SHIFTS.in(runFolder), StoredInputs.shifts(listedShifts));
            files.put(Part.PARKING.in(runFolder), StoredInputs.parking(model.parking()));
            files.put(Part.SCRIPT.in(runFolder), StoredInputs.script(model.settings().faults().script()));
            files.put(Part.TRAFFIC.in(runFolder), traffic.isEmpty() ? null : StoredInputs.traffic(traffic));
            files.put(Part.FORECAST.in(runFolder), forecast.isEmpty() ? null : StoredInputs.forecast(forecast));
            coverage.store(runFolder, files);
            files.put(runFolder.resolve(DIRTY_ROWS), dirtyRows == null || dirtyRows.size() == 0 ? null
                    : out -> dirtyRows.from(0).transferTo(out));
            files.put(runFolder.resolve(ActionLog.FILE),
                    actions.isStored() || OutsidePolicies.takeActions(scenario) ? actions::writeTo : null);
            // Last, because it marks the inputs as whole.
            files.put(runFolder.resolve(Scenario.STORED_NAME),
                    out -> out.write(scenario.render().getBytes(StandardCharsets.UTF_8)));
            for (Path file : files.keySet()) {
                requireNoInput(file);
            }
            Files.deleteIfExists(runFolder.resolve(Scenario.STORED_NAME));
            for (Map.Entry<Path, StoredInputs.Content> file : files.entrySet()) {
                if (file.getValue() == null) {
                    Files.deleteIfExists(file.getKey());
                } else {
                    StoredInputs.write(file.getKey(), file.getValue());
                }
            }
        } catch (IOException e) {
            throw new BadInputException(runFolder + ": cannot be written: " + InputFile.firstLine(e.toString()), e);
        }
    }

    @Override
    public void close() {
        for (Closeable resource : opened) {
            try {
                resource.close();
            } catch (IOException e) {
                LoggerFactory.getLogger(Inputs.class).warn("An input did not close: {}", e.toString());
            }
        }
    }

    private void read(NetworkCache.Shared shared, int threads, Consumer<String> warnings) throws IOException {
        Settings keyed = scenario.settings();
        scenario.namedFiles().forEach((key, file) -> {
            if (!Files.exists(file)) {
                throw scenario.values().error(key, "names " + file + ": no such file");
            }
        });
        if (threads > 1) {
            shared.prepareAhead(threads);
        }
        IdleKeys.report(scenario.values(), warnings);
        loader = keep(PluginLoader.of(scenario.classpath()));
        Population population = population();
        Extensions extensions = scenario.newExtensions(loader);
        firstDispatcher = scenario.newDispatcher(loader);
        MutableFields.warn(scenario, population, extensions, firstDispatcher, warnings);
        PricingKeys.warnIfNobodyWeighsTheFare(scenario.values(), population, warnings);
        IdleLearning.warn(keyed, population, extensions, warnings);
        network = shared.read(warnings);
        DeclaredAttributes declared =
                new DeclaredAttributes(scenario.values(), extensions, population, firstDispatcher);
        Sources sources = new Sources(scenario, network, declared.names(), warnings);
        Zones zones = sources.zones();
        readDemand(sources, zones, warnings);
        listedShifts = sources.shifts();
        List<ParkingSpot> parking = sources.parking(zones);
        OperationKeys.requireChargers(scenario.values(), keyed.operations().electric(), parking);
        traffic = sources.traffic();
        forecast = sources.forecast(zones);
        ForecastKeys.warnOfEmptyHours(forecast, keyed.time().firstDay(), warnings);
        extensions = ForecastKeys.add(forecast, zones, extensions);
        actions = keep(new ActionLog(scenario.runFolder(), zones.count()));
        extensions = OutsideKeys.add(scenario.values(), actions, extensions, this::keep);
        List<Shift> working = FleetKinds.resized(listedShifts, scenario.values());
        coverage = sources.coverage(working);
        extensions = coverage.addTo(extensions, working);
        CustomFaults customFaults = extensions.get(CustomFaults.class, CustomFaults.NONE);
        Settings settings = withScript(keyed, sources.script(customFaults));
        CrossChecks checks = new CrossChecks(scenario, settings, zones, listedShifts, parking, population,
                customFaults);
        SpooledDemand.Count count = scanDemand(request -> {
            checks.see(request);
            declared.see(request);
        });
        checks.finish(count, warnings);
        declared.warnOfUnseen(listedShifts, warnings);
        requestCount = count.requests() * keyed.time().days();
        List<Shift> shifts = working.stream().map(shift -> shift.seats() != Sources.USUAL_SEATS ? shift
                : shift.withSeats(keyed.fleet().seats())).toList();
        Roads roads = shared.roads(threads);
        model = FreeTaxiKeys.of(scenario.values()).applyTo(new Model(settings, roads, zones,
                RepeatedDemand.of(demand, keyed.time()), Shifts.repeated(shifts, keyed.time()), parking,
                population, LinkTimes.of(roads, traffic, settings.congestion()), extensions));
    }

    private Population population() {
        try {
            return Populations.read(scenario.values().block("behaviour"), loader);
        } catch (BadInputException e) {
            throw new BadInputException(Hocon.located(e.getMessage()), e);
        }
    }

    private void readDemand(Sources sources, Zones zones, Consumer<String> warnings) throws IOException {
        Path stored = scenario.stored(Part.DEMAND);
        if (stored == null) {
            UnboundedTrips.warnIfImplausible(scenario.demand(), network.network(), warnings);
            dirtyRows = keep(Spool.temporary());
            demand = SpooledDemand.write(keep(Spool.temporary()),
                    PopulationDemand.around(sources.demand(zones, dirtyRows), scenario, warnings));
            return;
        }
        try {
            demand = new SpooledDemand(keep(Spool.of(stored)));
            Path listed = scenario.runFolder().resolve(DIRTY_ROWS);
            dirtyRows = Files.isReadable(listed) ? keep(Spool.of(listed)) : null;
        } catch (IOException e) {
            throw StoredForm.damaged(stored, e);
        }
    }

    private SpooledDemand.Count scanDemand(Consumer<RideRequest> visitor) throws IOException {
        try {
            return demand.scan(visitor);
        } catch (IOException | BadInputException e) {
            if (scenario.stored(Part.DEMAND) == null) {
                throw e;
            }
            throw StoredForm.damaged(scenario.stored(Part.DEMAND), e);
        }
    }

    private <T extends Closeable> T keep(T resource) {
        opened.add(resource);
        return resource;
    }

    private void requireNoInput(Path target) throws IOException {
        for (Path input : scenario.inputFiles()) {
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                throw BadInputException.in(target, "is an input of this run; choose another folder for the results");
            }
        }
    }

    private static Settings withScript(Settings settings, List<Incident> script) {
        FaultSettings faults = settings.faults();
        return new Settings(settings.seed(), settings.time(), settings.speedFactor(), settings.fleet(),
                settings.service(), settings.dispatch(), new FaultSettings(faults.rates(), script, faults.graceTicks(),
                        faults.noShowFeeShare(), faults.cancellationWindowTicks(), faults.durationTicks(),
                        faults.slowRoadFactor(), faults.rescue()), settings.market(), settings.tariff(),
                settings.congestion(), settings.operations());
    }
}
