"""The socket that the API listens on."""

import errno
import socket

from harmattan.errors import HarmattanError


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            reason = "it is in use. Stop what is using it, or pass another --port"
        else:
            reason = f"{str(error.strerror).split(' (')[0]}. Check --host and --port"
        raise HarmattanError(f"Cannot listen on port {port} of {host}: {reason}.") from None


def local_url(listener: socket.socket) -> str:
    """Where a client on this machine finds the service."""
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
