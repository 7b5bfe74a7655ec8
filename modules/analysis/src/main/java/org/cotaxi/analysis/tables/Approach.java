package org.cotaxi.analysis.tables;

/** A taxi's empty driving on a ride since it last had somebody on board. It is wasted if a fault ends it. */
final class Approach {
    private long drivenDm;
    /** Set while the taxi drives on towards a request that has been cancelled. */
    private FaultCost blamed;

    void drive(int dm) {
        drivenDm += dm;
    }

    /** {@code cost} is null if the approach was of use, or ended for another cause than a fault that counts. */
    void end(FaultCost cost) {
        if (cost != null) {
            cost.wastedDm += drivenDm;
        }
        drivenDm = 0;
        blamed = null;
    }

    /** Ends it, and wastes what is driven from here to the next check point too. */
    void endAtNextCheckpoint(FaultCost cost) {
        end(cost);
        blamed = cost;
    }

    /** The waste goes on for as long as the taxi has nobody else to fetch. */
    void passCheckpoint(boolean hasRequests) {
        if (blamed != null && hasRequests) {
            end(blamed);
        } else if (blamed != null) {
            endAtNextCheckpoint(blamed);
        }
    }
}
