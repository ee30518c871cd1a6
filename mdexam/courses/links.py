"""Whether a link that is handed to students can work on their own devices."""

from urllib.parse import urlsplit

from mdexam.loopback import EVERY_ADDRESS, is_loopback


def is_local(link: str) -> bool:
    host = urlsplit(link).hostname or ""
    return is_loopback(host) or host in EVERY_ADDRESS or host.endswith(".localhost")
