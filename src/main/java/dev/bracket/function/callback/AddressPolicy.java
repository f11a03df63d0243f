package dev.bracket.function.callback;

import static java.util.Objects.requireNonNullElse;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressNetwork;
import inet.ipaddr.IPAddressString;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which addresses a callback may have. A pure function: it resolves no name and opens no socket. */
final class AddressPolicy {
    private static final List<String> LOOPBACK = List.of("127.0.0.0/8", "::1");
    private static final Pattern HOST_NAME = Pattern.compile("(?=.*[a-z])[a-z0-9_][a-z0-9_.-]*");

    private static final List<IPAddress> GLOBAL = ranges("0.0.0.0/0", "2000::/3");
    private static final List<IPAddress> SPECIAL_PURPOSE = ranges(
            "0.0.0.0/8",
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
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
            "3fff::/20");

    /** Link-local ranges and cloud metadata services. Only an entry that lies inside one of these opens it. */
    private static final List<IPAddress> GUARDED =
            ranges("169.254.0.0/16", "fe80::/10", "fd00:ec2::/32", "100.100.100.200", "168.63.129.16", "192.0.0.192");

    /** IPv6 forms that lead to the IPv4 address in their last 32 bits. */
    private static final List<IPAddress> CARRIES_IPV4 = ranges("::ffff:0:0/96", "64:ff9b::/96");

    private static final Set<String> CONTAINER_HOSTS = Set.of("host.docker.internal", "host.containers.internal");

    private final boolean listensOnLoopbackOnly;
    private final List<IPAddress> allowedRanges = new ArrayList<>();
    private final Set<String> allowedHosts = new HashSet<>();

    /** {@code allow} is the setting, or null if it is not set. */
    AddressPolicy(@Nullable List<String> allow, boolean listensOnLoopbackOnly) {
        this.listensOnLoopbackOnly = listensOnLoopbackOnly;
        List<String> byDefault = listensOnLoopbackOnly ? LOOPBACK : List.of();
        for (String given : requireNonNullElse(allow, byDefault)) {
            String entry = given.strip().toLowerCase(Locale.ROOT);
            if (HOST_NAME.matcher(entry).matches()) {
                allowedHosts.add(entry);
            } else if (!entry.isEmpty()) {
                allowedRanges.add(range(entry));
            }
        }
    }

    boolean permits(String host, InetAddress resolved) {
        IPAddress given = new IPAddressNetwork.IPAddressGenerator().from(resolved.getAddress());
        IPAddress address = isIn(given, CARRIES_IPV4) ? given.toIPv6().getEmbeddedIPv4Address() : given;
        if (isIn(address, GUARDED)) {
            return allowedRanges.stream().anyMatch(range -> range.contains(address) && isIn(range, GUARDED));
        }
        boolean isPublic = isIn(address, GLOBAL) && !isIn(address, SPECIAL_PURPOSE);
        return isPublic || isIn(address, allowedRanges) || allowedHosts.contains(host.toLowerCase(Locale.ROOT));
    }

    /** Why an address that is not permitted was refused, and what can be done. */
    String refusal(String host, InetAddress resolved) {
        String leads = "callback.url leads to " + host + ", which is ";
        if (resolved.isLinkLocalAddress() && CONTAINER_HOSTS.contains(host.toLowerCase(Locale.ROOT))) {
            return leads + "the link-local address " + resolved.getHostAddress()
                    + " here, as under Podman. A name cannot open such an address: the operator can add the address itself to bracket.callback.allow.";
        }
        if (resolved.isLoopbackAddress() && !listensOnLoopbackOnly) {
            return leads
                    + "the service's own machine, and in a container that container. To reach a container's host, use host.docker.internal, which the operator must add to bracket.callback.allow; or use /next, which needs no callback.";
        }
        return leads
                + "not a public address. The operator can add it to bracket.callback.allow; or use /next, which needs no callback.";
    }

    private static boolean isIn(IPAddress address, List<IPAddress> ranges) {
        return ranges.stream().anyMatch(range -> range.contains(address));
    }

    private static List<IPAddress> ranges(String... entries) {
        return Arrays.stream(entries).map(AddressPolicy::range).toList();
    }

    private static IPAddress range(String entry) {
        IPAddress parsed = entry.contains("*") ? null : new IPAddressString(entry).getAddress();
        if (parsed == null) {
            throw new IllegalArgumentException("bracket.callback.allow holds '" + entry
                    + "'. Give addresses, CIDR ranges or host names, without scheme, port or wildcard.");
        }
        return parsed.toPrefixBlock();
    }
}
