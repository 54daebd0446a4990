package dev.rowhouse.platform.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On address values alone: nothing here resolves a name or opens a connection. */
class AddressGuardTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "10.0.0.1",
                "10.255.255.255",
                "100.64.0.1",
                "127.0.0.1",
                "127.200.3.4",
                "169.254.1.1",
                "172.16.0.1",
                "172.31.255.255",
                "192.0.0.8",
                "192.168.1.1",
                "198.18.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "::",
                "::1",
                "::7f00:1",
                "fe80::1",
                "fec0::1",
                "fc00::1",
                "fd12:3456::1",
                "ff02::1",
                "2001:db8::1",
                "::ffff:127.0.0.1",
                "::ffff:10.0.0.1",
                "64:ff9b::a00:1",
                "64:ff9b:1::1",
                "2002:a00:1::1",
                "2001::1"
            })
    void refusesWhatIsNotOnThePublicInternet(String address) {
        assertThat(AddressGuard.isPublic(bytes(address))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9.255.255.255",
                "11.0.0.0",
                "100.63.255.255",
                "100.128.0.0",
                "172.15.255.255",
                "172.32.0.0",
                "192.169.0.0",
                "223.255.255.255",
                "2a00::1",
                "2001:200::1",
                "::ffff:11.0.0.1",
                "64:ff9b::b00:1"
            })
    void allowsThePublicAddressesNextToThem(String address) {
        assertThat(AddressGuard.isPublic(bytes(address))).isTrue();
    }

    @Test
    void refusesANameWithOnePrivateAddressUnlessTheOperatorAllowsIt() throws UnknownHostException {
        List<InetAddress> mixed =
                List.of(InetAddress.getByAddress(bytes("11.0.0.1")), InetAddress.getByAddress(bytes("10.0.0.1")));

        assertThatThrownBy(() -> new AddressGuard(false).choose("mixed", mixed))
                .isInstanceOf(AddressGuard.Refused.class)
                .hasMessageContaining("ROWHOUSE_ALLOW_PRIVATE_ADDRESSES");
        assertThat(new AddressGuard(true).choose("mixed", mixed)).isEqualTo(mixed.get(0));
    }

    private static byte[] bytes(String address) {
        return NetUtil.createByteArrayFromIpAddressString(address);
    }
}
