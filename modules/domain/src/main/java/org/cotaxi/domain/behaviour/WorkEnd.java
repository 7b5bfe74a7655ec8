package org.cotaxi.domain.behaviour;

/** Whether a driver changes the declared end of work. A driver is asked after each drop-off. */
public interface WorkEnd {
    /** The end of work from now on. Stops already promised are made even if they fall after it. */
    int time(Driver driver);
}
