package org.cotaxi.dispatch;

import org.cotaxi.domain.Command;
import org.cotaxi.domain.State;

/** A command for the entity with this id. */
public record Call<S extends State, A>(String id, Command<S, A> command) {
}
