package org.cotaxi.station;

import java.util.AbstractList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cotaxi.dispatch.Vehicle;
import org.cotaxi.domain.Ticks;
import org.cotaxi.domain.customer.CustomerState;
import org.cotaxi.domain.customer.RequestStatus;
import org.cotaxi.domain.parking.ParkingState;
import org.cotaxi.network.Ids;

/** The last state that each unfinished entity reported. It changes only between rounds of commands. */
final class Board {
    private static final class Slot {
        private Vehicle vehicle;
    }

    private final Map<String, Slot> taxis = new HashMap<>();
    private final SortedMap<String, Slot> taxisInOrder = new TreeMap<>(Ids.ORDER);
    private final Map<String, CustomerState> customers = new HashMap<>();
    private final Map<String, CustomerState> unsettled = new HashMap<>();
    private final SortedMap<String, ParkingState> parking = new TreeMap<>(Ids.ORDER);
    private List<Vehicle> vehicles;
    private Slot[] slots;

    /** By id. */
    List<Vehicle> vehicles() {
        if (slots == null) {
            slots = taxisInOrder.values().toArray(new Slot[0]);
            vehicles = new AbstractList<>() {
                private final Slot[] all = slots;

                @Override
                public Vehicle get(int index) {
                    return all[index].vehicle;
                }

                @Override
                public int size() {
                    return all.length;
                }
            };
        }
        return vehicles;
    }

    /** Null for a taxi that has not begun or has retired. */
    Vehicle vehicle(String id) {
        Slot slot = taxis.get(id);
        return slot == null ? null : slot.vehicle;
    }

    /** Returns whether the taxi is new. */
    boolean put(String id, Vehicle vehicle) {
        Slot slot = taxis.get(id);
        boolean fresh = slot == null;
        if (fresh) {
            slot = new Slot();
            taxis.put(id, slot);
            taxisInOrder.put(id, slot);
            slots = null;
        }
        slot.vehicle = vehicle;
        return fresh;
    }

    void removeTaxi(String id) {
        taxis.remove(id);
        taxisInOrder.remove(id);
        slots = null;
    }

    /** The few customers who have no taxi or may yet act of their own accord, in no order. */
    Collection<CustomerState> unsettledCustomers() {
        return unsettled.values();
    }

    /** In no order. */
    Collection<CustomerState> customers() {
        return customers.values();
    }

    /** Null for a request that has not begun or has ended. */
    CustomerState customer(String id) {
        return customers.get(id);
    }

    void put(CustomerState customer) {
        if (customer.status() == RequestStatus.CONFIRMED || customer.isDue(Ticks.NEVER - 1)) {
            unsettled.put(customer.id(), customer);
        } else {
            unsettled.remove(customer.id());
        }
        if (customer.finished()) {
            customers.remove(customer.id());
        } else {
            customers.put(customer.id(), customer);
        }
    }

    SortedMap<String, ParkingState> parking() {
        return parking;
    }
}
