"""Tell this machine's own addresses from the network's."""

from ipaddress import ip_address

EVERY_ADDRESS = ("0.0.0.0", "::")


def is_loopback(host: str) -> bool:
    """Guards the demo accounts, so it accepts only what is surely this machine."""
    try:
        return host == "localhost" or ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return False
