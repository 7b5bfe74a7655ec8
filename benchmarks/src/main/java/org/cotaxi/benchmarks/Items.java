package org.cotaxi.benchmarks;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** An operation is one pass over all the inputs. With this counter JMH also reports the time for each of them. */
@State(Scope.Thread)
@AuxCounters
public class Items {
    public long items;
}
