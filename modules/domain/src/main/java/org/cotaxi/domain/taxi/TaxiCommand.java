package org.cotaxi.domain.taxi;

import java.util.List;
import java.util.function.Function;
import org.cotaxi.domain.Command;
import org.cotaxi.domain.Draft;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.Stop;
import org.cotaxi.domain.customer.Conduct;
import org.cotaxi.domain.customer.Reasons;
import org.cotaxi.domain.input.Incident;
import org.cotaxi.domain.input.Shift;
import org.cotaxi.domain.taxi.TaxiEvent.RequestDropped;
import org.cotaxi.domain.taxi.TaxiEvent.TaxiRetired;
import org.cotaxi.domain.taxi.TaxiEvent.WorkEndChanged;
import org.cotaxi.network.Place;

/** What a taxi can be asked to do, beside proposing groups. */
public sealed interface TaxiCommand extends Command<TaxiState, Void> {
    void carryOut(Draft<TaxiState> taxi, Situation situation);

    @Override
    default Void decide(Draft<TaxiState> taxi, Situation situation) {
        carryOut(taxi, situation);
        return null;
    }

    record Enrol(Shift shift, boolean hired) implements TaxiCommand {
        @Override
        public void carryOut(Draft<TaxiState> taxi, Situation situation) {
            WorkingHours.enrol(taxi, shift, hired, situation);
        }
    }

    /** Become available or stop work, as the time demands. */
    record KeepHours() implements TaxiCommand {
        @Override
        public void carryOut(Draft<TaxiState> taxi, Situation situation) {
            WorkingHours.keep(taxi, situation);
        }
    }

    /** Take no more requests, and leave once free. */
    record StopWork() implements TaxiCommand {
        @Override
        public void carryOut(Draft<TaxiState> taxi, Situation situation) {
            taxi.emit(new WorkEndChanged(situation.now(), situation.now()));
            WorkingHours.keep(taxi, situation);
        }
    }

    /** The run is over. */
    record Retire() implements TaxiCommand {
        @Override
        public void carryOut(Draft<TaxiState> taxi, Situation situation) {
            Driving.halt(taxi, situation.now(), Reasons.END_OF_WORK, situation);
            taxi.emit(new TaxiRetired(situation.now()));
        }
    }

    /** Drive up to the cycle's time. {@code kerb} tells, by request, what the taxi will find at a pickup. */
    record Drive(Function<String, Conduct> kerb) implements TaxiCommand {
        @Override
        public void carryOut(Draft<TaxiState> taxi, Situation situation) {
            Driving.drive(taxi, kerb, situation);
        }
    }

    /**
     * Take a new order for the stops that are not fixed, or be offered it as a ride; then fix the next stops, or end
     * the ride if there are none.
     *
     * @param plan null to keep the present one
     */
    record Proceed(List<Stop> plan) implements TaxiCommand {
        @Override
        public void carryOut(Draft<TaxiState> taxi, Situation situation) {
            Rides.proceed(taxi, plan, situation);
        }
    }

    /** Drive somewhere with no ride, staying available. */
    record MoveTo(Place goal) implements TaxiCommand {
        @Override
        public void carryOut(Draft<TaxiState> taxi, Situation situation) {
            Driving.move(taxi, goal, situation);
        }
    }

    /** These customers have cancelled or given up. */
    record DropRequests(List<String> requests) implements TaxiCommand {
        @Override
        public void carryOut(Draft<TaxiState> taxi, Situation situation) {
            requests.forEach(request -> taxi.emit(new RequestDropped(situation.now(), request, Reasons.CANCELLATION)));
        }
    }

    /** The roads are about to change: stop where the old ones have brought you. */
    record HaltForTraffic() implements TaxiCommand {
        @Override
        public void carryOut(Draft<TaxiState> taxi, Situation situation) {
            Mishaps.haltForTraffic(taxi, situation);
        }
    }

    /** Suffer a fault, if in a state to. For an interruption the target is the request. */
    record SufferIncident(Incident incident) implements TaxiCommand {
        @Override
        public void carryOut(Draft<TaxiState> taxi, Situation situation) {
            Mishaps.suffer(taxi, incident, situation);
        }
    }
}
