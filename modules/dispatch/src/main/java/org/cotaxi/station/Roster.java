package org.cotaxi.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cotaxi.dispatch.Call;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Command;
import org.cotaxi.domain.Draft;
import org.cotaxi.domain.State;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.control.ControlEvent.TaxisHired;
import org.cotaxi.domain.control.OptimizerState;
import org.cotaxi.domain.input.Shift;
import org.cotaxi.domain.settings.FleetSettings;
import org.cotaxi.domain.taxi.ChargingCommand.FitBattery;
import org.cotaxi.domain.taxi.TaxiCommand.Enrol;
import org.cotaxi.domain.taxi.TaxiCommand.KeepHours;
import org.cotaxi.domain.taxi.TaxiCommand.StopWork;
import org.cotaxi.domain.taxi.TaxiState;
import org.cotaxi.domain.taxi.TaxiStatus;
import org.cotaxi.domain.taxi.WorkingHours;
import org.cotaxi.network.Place;

/** Which taxis are at work: the listed shifts, and those hired to keep the fleet at its size. */
final class Roster {
    private final Desk desk;
    private int nextShift;
    private final double topSpeedKmh;
    private boolean reconciled;

    Roster(Desk desk) {
        this.desk = desk;
        topSpeedKmh = desk.settings().operations().electric() == null ? 0 : Charging.topSpeedKmh(desk.model());
    }

    void update(Draft<State> optimizer) {
        int now = desk.now();
        desk.tellTaxis(reconciled ? List.of() : noLongerListed());
        reconciled = true;
        desk.tellTaxis(startingShifts());
        desk.tellTaxis(vehicle -> WorkingHours.due(vehicle.taxi(), now), new KeepHours());
        keepSize(optimizer);
    }

    /** A fleet that is too large loses its free taxis first, and those on a ride as they finish. */
    void keepSize(Draft<State> optimizer) {
        FleetSettings fleet = desk.settings().fleet();
        int now = desk.now();
        int hiredBefore = ((OptimizerState) optimizer.state()).hired();
        int wanted = (int) Math.round(fleet.size().at(now));
        if (wanted == 0 && hiredBefore == 0) {
            desk.tellTaxis(List.of());
            return;
        }
        List<Vehicle> hired = desk.board().vehicles().stream().filter(vehicle -> vehicle.taxi().hired()).toList();
        List<Call<TaxiState, Void>> calls = new ArrayList<>();
        hired.stream().filter(vehicle -> vehicle.taxi().status() == TaxiStatus.AVAILABLE)
                .limit(Math.max(0, hired.size() - wanted))
                .forEach(vehicle -> calls.add(new Call<>(vehicle.id(), new StopWork())));
        int missing = wanted - hired.size();
        SeatMix seats = new SeatMix(desk.settings(), hired);
        for (int number = hiredBefore + 1; number <= hiredBefore + missing; number++) {
            String id = HiredTaxis.id(number);
            Place place = desk.model().network().randomPlace(desk.situation().dice(id, "place", 0).uniform());
            Shift shift = new Shift(id, place, seats.next(), now, Ticks.plus(now, workingTicks(id, fleet)));
            calls.add(new Call<>(id, enrol(shift, true)));
        }
        desk.tellTaxis(calls);
        if (missing > 0) {
            optimizer.emit(new TaxisHired(now, missing));
        }
    }

    /** Those at work when a run starts have used up to half their time, or the whole fleet would stop at once. */
    private int workingTicks(String taxi, FleetSettings fleet) {
        boolean first = desk.now() == desk.settings().time().start();
        return fleet.maxWorkingTicks()
                - (first ? desk.situation().dice(taxi, "time worked", 0).below(fleet.maxWorkingTicks() / 2) : 0);
    }

    /** After a resume, a shift that has begun is on the board or over. After a fork it may be new, and begins now. */
    private List<Call<TaxiState, Void>> startingShifts() {
        List<Shift> shifts = desk.model().shifts();
        List<Call<TaxiState, Void>> calls = new ArrayList<>();
        int earliest = Math.max(desk.lastCycleTime(), desk.settings().time().start());
        for (; nextShift < shifts.size() && shifts.get(nextShift).start() <= desk.now(); nextShift++) {
            Shift shift = shifts.get(nextShift);
            if (shift.end() > earliest && desk.board().vehicle(shift.taxi()) == null) {
                calls.add(new Call<>(shift.taxi(), enrol(new Shift(shift.taxi(), shift.place(), shift.seats(),
                        Math.max(shift.start(), earliest), shift.end(), shift.profile(), shift.breaks()), false)));
            }
        }
        return calls;
    }

    /** The taxis that a fork has taken out of the fleet. */
    private List<Call<TaxiState, Void>> noLongerListed() {
        Set<String> listed = desk.model().shifts().stream().map(Shift::taxi).collect(Collectors.toSet());
        return Desk.toAll(desk.board().vehicles().stream().map(Vehicle::taxi)
                .filter(taxi -> !taxi.hired() && !listed.contains(taxi.id()) && taxi.endOfWork() > desk.now())
                .map(TaxiState::id).toList(), new StopWork());
    }

    private Command<TaxiState, Void> enrol(Shift shift, boolean hired) {
        Enrol enrol = new Enrol(shift, hired);
        return topSpeedKmh == 0 ? enrol : (taxi, situation) -> {
            enrol.decide(taxi, situation);
            return taxi.state().finished() ? null : new FitBattery(topSpeedKmh).decide(taxi, situation);
        };
    }
}
