package org.cotaxi.domain.taxi;

import org.cotaxi.domain.Traffic;

/**
 * An electric taxi's charge, as the distance that it lasts.
 *
 * @param leftDm at the taxi's last stop; below 0 if it has run flat
 * @param reserveDm what plans must leave
 * @param topSpeedKmh the fastest that the taxi can ever drive, and so drain
 * @param charger the parking area that it drives to, waits at or charges at, or null
 */
public record Battery(int rangeDm, int leftDm, int reserveDm, double topSpeedKmh, String charger, boolean plugged) {
    Battery with(int newLeftDm, String newCharger, boolean nowPlugged) {
        return new Battery(rangeDm, newLeftDm, reserveDm, topSpeedKmh, newCharger, nowPlugged);
    }

    static TaxiState drain(TaxiState taxi, int drivenDm) {
        Battery battery = taxi.battery();
        return battery == null ? taxi : TaxiEdit.of(taxi,
                edit -> edit.battery = battery.with(battery.leftDm - drivenDm, battery.charger, battery.plugged));
    }

    /** The charge of an electric taxi at a time between its last event and its next. */
    public static int leftDm(TaxiState taxi, int time, Traffic traffic) {
        return taxi.battery().leftDm - (taxi.leg() == null ? 0
                : traffic.router().drivenDm(taxi.place(), taxi.positionAt(time, traffic)));
    }
}
