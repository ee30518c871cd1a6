"""Tell this machine's own addresses from the network's."""

from ipaddress import ip_address
from urllib.parse import urlsplit

EVERY_ADDRESS = ("0.0.0.0", "::")


def is_loopback(host: str) -> bool:
    """Guards the demo accounts, so it accepts only what is surely this machine."""
    try:
        return host == "localhost" or ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return False


def is_local_link(link: str) -> bool:
    """Whether a link would lead a student to their own device. Only for warnings."""
    host = urlsplit(link).hostname or ""
    return is_loopback(host) or host in EVERY_ADDRESS or host.endswith(".localhost")
