"""A program on a pseudo-terminal, driven by waiting for its output."""
import codecs
import fcntl
import os
import pty
import re
import select
import struct
import termios
import time

PATIENCE = 60
ESCAPES = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]|\r")


class Terminal:
    def __init__(self, command, environment, user=None):
        self.raw = ""  # all that has been written, escapes included
        self.unread = ""
        self.decoder = codecs.getincrementaldecoder("utf-8")("replace")
        self.master, self.slave = pty.openpty()
        self.resize(80)
        self.pid = os.fork()
        if self.pid == 0:
            try:
                os.setsid()
                fcntl.ioctl(self.slave, termios.TIOCSCTTY, 0)
                for descriptor in range(3):
                    os.dup2(self.slave, descriptor)
                program = os.open(command[0], os.O_RDONLY)
                if user:
                    os.setuid(user)
                os.execve(program, command, environment)
            finally:
                os._exit(127)

    def resize(self, columns):
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("HHHH", 24, columns, 0, 0))

    def send(self, keys):
        os.write(self.master, keys if isinstance(keys, bytes) else keys.encode())

    def read_more(self, wanted, deadline):
        left = deadline - time.monotonic()
        if left <= 0 or not select.select([self.master], [], [], left)[0]:
            raise AssertionError(f"waited for {wanted!r}, and saw {self.unread[-400:]!r}")
        text = self.decoder.decode(os.read(self.master, 65536))
        self.raw += text
        self.unread = ESCAPES.sub("", self.unread + text)

    def expect_raw(self, text):
        deadline = time.monotonic() + PATIENCE
        while text not in self.raw:
            self.read_more(text, deadline)

    def expect(self, pattern):
        """Returns the text, less escapes, up to the end of the first match."""
        deadline = time.monotonic() + PATIENCE
        while not (match := re.search(pattern, self.unread)):
            self.read_more(pattern, deadline)
        seen, self.unread = self.unread[:match.end()], self.unread[match.end():]
        return seen

    def is_sane(self):
        flags = termios.tcgetattr(self.slave)[3]
        return flags & termios.ECHO and flags & termios.ICANON

    def wait(self):
        return os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])

    def everything_ends(self):
        """Whether every process lets go of the terminal, which shows as its end of file."""
        os.close(self.slave)
        while select.select([self.master], [], [], PATIENCE)[0]:
            try:
                if not os.read(self.master, 65536):
                    return True
            except OSError:
                return True
        return False
