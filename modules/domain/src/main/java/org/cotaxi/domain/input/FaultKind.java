package org.cotaxi.domain.input;

import java.util.Locale;

/** What can go wrong, and whom it strikes. */
public enum FaultKind {
    /** The customer never appears. Its rate is a chance per request, as for every fault of a request. */
    NO_SHOW(Target.REQUEST),
    /** The customer cancels some time after asking, at the latest as the taxi draws up. */
    CANCELLATION(Target.REQUEST),
    /** The customer cancels once the pickup is fixed. */
    LATE_CANCELLATION(Target.REQUEST),
    /** The customer gets out on the way. */
    INTERRUPTION(Target.REQUEST),
    /** The party at the kerb is not the one booked, and is left there like a no-show. */
    WRONG_PARTY(Target.REQUEST),
    /** Its rate is a chance per offer of a ride. */
    DRIVER_REFUSAL(Target.TAXI),
    /** Its rate is per hour of a taxi on a ride. */
    BREAKDOWN(Target.TAXI),
    /** The taxi makes its fixed stops, then waits for contact. Its rate is per hour of a taxi on a ride. */
    LOST_CONTACT(Target.TAXI),
    /** Its rate is per hour, over the whole network. */
    SLOW_ROAD(Target.LINK),
    /** Its rate is per hour, over the whole network. */
    CLOSED_ROAD(Target.LINK),
    /** No request is covered or rejected for a while. Its rate is per hour. */
    OUTAGE(Target.NONE),
    /** An actor fails and is restarted from the journal. Its rate is per hour, over all actors. */
    ACTOR_CRASH(Target.ACTOR);

    /** What a target names. An actor is {@code taxi:ID}, {@code request:ID}, {@code parking:ID} or a role. */
    public enum Target { REQUEST, TAXI, LINK, ACTOR, NONE }

    private final Target target;

    FaultKind(Target target) {
        this.target = target;
    }

    public Target target() {
        return target;
    }

    /** The name in scenarios and scripts, such as {@code no-show}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
