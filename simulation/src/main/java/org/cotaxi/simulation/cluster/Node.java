package org.cotaxi.simulation.cluster;

import akka.actor.ActorSystem;
import akka.actor.Address;
import akka.actor.BootstrapSetup;
import akka.actor.setup.ActorSystemSetup;
import akka.cluster.Cluster;
import akka.remote.RemoteTransportException;
import akka.remote.artery.tcp.SSLEngineProviderSetup;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.cotaxi.network.BadInputException;

/** One member of the cluster: an actor system that listens on one address. */
record Node(ActorSystem system) implements AutoCloseable {
    private static final String NAME = "cotaxi";
    private static final int CLOSING_S = 10;

    /** @param tls null for none */
    static Node start(Endpoint endpoint, Tls tls) {
        Endpoint own = endpoint.requireLoopbackUnless(tls != null).resolved();
        ClassLoader loader = Node.class.getClassLoader();
        Config config = ConfigFactory.parseMap(Map.of("transport", tls == null ? "tcp" : "tls-tcp",
                        "canonical.hostname", own.host(), "canonical.port", own.port())).atPath("akka.remote.artery")
                .withFallback(ConfigFactory.parseResources(Node.class, "node.conf"))
                .withFallback(ConfigFactory.parseResources(loader, "reference.conf")).resolve();
        ActorSystemSetup setup = ActorSystemSetup.create(BootstrapSetup.create(config).withClassloader(loader));
        try {
            return new Node(ActorSystem.create(NAME, tls == null ? setup
                    : setup.withSetup(SSLEngineProviderSetup.create(system -> tls.engines()))));
        } catch (RemoteTransportException e) {
            throw new BadInputException("cannot listen on " + own + ": the port is in use or not allowed, or the"
                    + " address is not this machine's", e);
        }
    }

    static Address addressOf(Endpoint endpoint) {
        return new Address("akka", NAME, endpoint.host(), endpoint.port());
    }

    static Endpoint endpointOf(Address address) {
        return new Endpoint(address.getHost().orElseThrow(), address.getPort().orElseThrow());
    }

    Cluster cluster() {
        return Cluster.get(system);
    }

    Endpoint endpoint() {
        return endpointOf(cluster().selfAddress());
    }

    @Override
    public void close() {
        system.terminate();
        system.getWhenTerminated().toCompletableFuture().completeOnTimeout(null, CLOSING_S, TimeUnit.SECONDS).join();
    }
}
