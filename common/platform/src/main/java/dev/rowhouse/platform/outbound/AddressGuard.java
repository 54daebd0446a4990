package dev.rowhouse.platform.outbound;

import dev.rowhouse.platform.Async;
import io.netty.util.NetUtil;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Keeps requests to users' URLs away from the network that Rowhouse runs in. A name can resolve differently each time,
 * so {@link #resolve} gives an address that it has checked, and {@link GuardedHttpClient} connects to that, not to the name.
 */
@Singleton
public final class AddressGuard {
    /** The blocks in IANA's special-purpose registries that are not globally reachable, and multicast. */
    private static final List<Block> NOT_PUBLIC = Stream.of(
                    "0.0.0.0/8",
                    "10.0.0.0/8",
                    "100.64.0.0/10",
                    "127.0.0.0/8",
                    "169.254.0.0/16",
                    "172.16.0.0/12",
                    "192.0.0.0/24",
                    "192.0.2.0/24",
                    "192.88.99.0/24",
                    "192.168.0.0/16",
                    "198.18.0.0/15",
                    "198.51.100.0/24",
                    "203.0.113.0/24",
                    "224.0.0.0/3",
                    "2001::/23",
                    "2001:db8::/32",
                    "2002::/16",
                    "3fff::/20")
            .map(Block::of)
            .toList();

    private static final Block GLOBAL_IPV6 = Block.of("2000::/3");

    /** The IPv6 addresses whose last four bytes are the IPv4 address that a packet ends up at. */
    private static final List<Block> HOLDING_IPV4 = List.of(Block.of("::ffff:0:0/96"), Block.of("64:ff9b::/96"));

    private final boolean allowPrivate;

    public AddressGuard(
            @ConfigProperty(name = "rowhouse.allow-private-addresses", defaultValue = "false") boolean allowPrivate) {
        this.allowPrivate = allowPrivate;
    }

    /** Fails with {@link UnknownHostException} or {@link Refused}. */
    Uni<InetAddress> resolve(String host) {
        return Async.onWorker(() -> choose(host, List.of(InetAddress.getAllByName(host))));
    }

    /** A name with one address that is not public is refused whole. */
    InetAddress choose(String host, List<InetAddress> addresses) {
        if (!allowPrivate && !addresses.stream().allMatch(address -> isPublic(address.getAddress()))) {
            throw new Refused(host);
        }
        return addresses.get(0);
    }

    static boolean isPublic(byte[] address) {
        if (HOLDING_IPV4.stream().anyMatch(block -> block.contains(address))) {
            return isPublic(Arrays.copyOfRange(address, address.length - Integer.BYTES, address.length));
        }
        return (address.length == Integer.BYTES || GLOBAL_IPV6.contains(address))
                && NOT_PUBLIC.stream().noneMatch(block -> block.contains(address));
    }

    /** The host is not on the public internet. */
    public static final class Refused extends RuntimeException {
        Refused(String host) {
            super(host + " is a private, loopback or link-local address. Only an operator can allow those, with"
                    + " ROWHOUSE_ALLOW_PRIVATE_ADDRESSES.");
        }
    }

    /** @param hostBits how many of an address's last bits are free */
    private record Block(int bytes, BigInteger prefix, int hostBits) {
        static Block of(String cidr) {
            int slash = cidr.indexOf('/');
            byte[] first = NetUtil.createByteArrayFromIpAddressString(cidr.substring(0, slash));
            int hostBits = first.length * Byte.SIZE - Integer.parseInt(cidr.substring(slash + 1));
            return new Block(first.length, new BigInteger(1, first).shiftRight(hostBits), hostBits);
        }

        boolean contains(byte[] address) {
            return address.length == bytes
                    && new BigInteger(1, address).shiftRight(hostBits).equals(prefix);
        }
    }
}
