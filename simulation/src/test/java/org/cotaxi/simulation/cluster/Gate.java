package org.cotaxi.simulation.cluster;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.cotaxi.domain.behaviour.Customer;
import org.cotaxi.domain.behaviour.Patience;

/** A plug-in that, in a worker's JVM, holds a run in its middle until the file "open" is in the working directory. */
public final class Gate implements Patience {
    @Override
    public int ticks(Customer customer) {
        if (Boolean.getBoolean("apart") && !Files.exists(Path.of("open"))) {
            System.out.println("at the gate");
            while (!Files.exists(Path.of("open"))) {
                LockSupport.parkNanos(20_000_000);
            }
        }
        return 3_000;
    }
}
