package dev.rowhouse.systemtests.deployment;

import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Stands in for a Kubernetes Service: hands each new connection to the next port, and leaves open ones alone. */
public final class Balancer {
    private final List<Integer> backends = new CopyOnWriteArrayList<>();
    private final AtomicInteger turn = new AtomicInteger();
    private final Set<NetSocket> open = ConcurrentHashMap.newKeySet();
    private final AtomicInteger refused = new AtomicInteger();
    private final NetClient client;
    private final NetServer server;

    public Balancer(Vertx vertx) {
        client = vertx.createNetClient();
        server = vertx.createNetServer()
                .connectHandler(this::forward)
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join();
    }

    public int port() {
        return server.actualPort();
    }

    public String url() {
        return "http://127.0.0.1:" + port();
    }

    public synchronized void add(int port) {
        if (!backends.contains(port)) {
            backends.add(port);
        }
    }

    public synchronized void remove(int port) {
        backends.remove(Integer.valueOf(port));
    }

    /** As if every backend had died: open connections end, and new ones are refused until a port is added. */
    public synchronized void cutOff() {
        backends.clear();
        open.forEach(NetSocket::close);
        refused.set(0);
    }

    /** Whether anyone has tried to connect since {@link #cutOff()}. */
    public boolean hasRefused() {
        return refused.get() > 0;
    }

    private synchronized void forward(NetSocket from) {
        if (backends.isEmpty()) {
            refused.incrementAndGet();
            from.close();
            return;
        }
        open.add(from.closeHandler(closed -> open.remove(from)));
        from.pause();
        client.connect(backends.get(turn.getAndIncrement() % backends.size()), "127.0.0.1")
                .onFailure(failure -> from.close())
                .onSuccess(to -> {
                    from.pipeTo(to);
                    to.pipeTo(from);
                });
    }
}
