package org.cotaxi.domain.customer;

import org.cotaxi.domain.Draft;
import org.cotaxi.domain.customer.CustomerEvent.CustomerGaveUp;
import org.cotaxi.domain.customer.CustomerEvent.RequestCancelled;

/** A waiting customer cancels, or runs out of patience. */
final class Leaving {
    private Leaving() {
    }

    static void quitIfDue(Draft<CustomerState> customer, int now) {
        if (customer.state().status().isWaiting() && customer.state().isDue(now)) {
            quit(customer, now);
        }
    }

    /** Quits for whichever cause came first, at its own time or at {@code latest}. */
    static void quit(Draft<CustomerState> customer, int latest) {
        Conduct conduct = customer.state().conduct();
        int cancelAt = Math.min(conduct.cancelAt(), latest);
        if (conduct.giveUpAt() < cancelAt) {
            customer.emit(new CustomerGaveUp(conduct.giveUpAt(), Reasons.PATIENCE));
        } else {
            boolean fixed = customer.state().status() == RequestStatus.ASSIGNED;
            customer.emit(new RequestCancelled(cancelAt,
                    fixed ? Reasons.AFTER_PICKUP_FIXED : Reasons.BEFORE_PICKUP_FIXED));
        }
    }
}
