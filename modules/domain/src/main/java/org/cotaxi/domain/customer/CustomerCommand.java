package org.cotaxi.domain.customer;

import java.util.List;
import org.cotaxi.domain.Command;
import org.cotaxi.domain.Draft;
import org.cotaxi.domain.Situation;
import org.cotaxi.domain.customer.CustomerEvent.ConductChanged;
import org.cotaxi.domain.input.FaultKind;
import org.cotaxi.domain.input.RideRequest;

/** What a customer can be asked to do. */
public sealed interface CustomerCommand extends Command<CustomerState, Void> {
    /** Ask for a ride, get the quote and answer it. */
    record AskForRide(RideRequest request) implements CustomerCommand {
        @Override
        public Void decide(Draft<CustomerState> customer, Situation situation) {
            Asking.ask(customer, request, situation);
            if (!customer.state().waitsOnStreet()) {
                Leaving.quitIfDue(customer, situation.now());
            }
            return null;
        }
    }

    /** Hear what the taxis and the finder have done, then do what has fallen due. */
    record Attend(List<CustomerEvent> news) implements CustomerCommand {
        @Override
        public Void decide(Draft<CustomerState> customer, Situation situation) {
            for (CustomerEvent event : news) {
                Hearing.hear(customer, event, situation);
            }
            if (customer.state().status() == RequestStatus.RETRYING && customer.state().isDue(situation.now())) {
                int time = customer.state().retryAt();
                if (customer.state().pursuit() != null) {
                    Choosing.phone(customer, time, situation);
                }
                Asking.quote(customer, time, situation);
            }
            return null;
        }
    }

    /** Cancel or give up, if the time has come. */
    record Reconsider() implements CustomerCommand {
        @Override
        public Void decide(Draft<CustomerState> customer, Situation situation) {
            Leaving.quitIfDue(customer, situation.now());
            return null;
        }
    }

    /** Suffer a scripted or live fault, if still waiting. */
    record SufferFault(FaultKind fault) implements CustomerCommand {
        @Override
        public Void decide(Draft<CustomerState> customer, Situation situation) {
            CustomerState state = customer.state();
            if (state.status().isWaiting()) {
                int ticks = fault == FaultKind.INTERRUPTION ? state.trip().directTicks() / 2 : situation.now();
                customer.emit(new ConductChanged(situation.now(), fault, state.conduct().with(fault, ticks)));
                Leaving.quitIfDue(customer, situation.now());
            }
            return null;
        }
    }
}
