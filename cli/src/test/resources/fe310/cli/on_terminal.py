"""Usage: on_terminal.py ENDING COMMAND...

Types two keys at the command's prompt on a pseudo-terminal, and ends it by a key or a signal.
Prints what the terminal showed, and returns once its settings are back.
"""
import os
import pty
import signal
import subprocess
import sys
import termios
import time

signal.signal(signal.SIGALRM, lambda *_: sys.exit("the command hangs"))
signal.alarm(240)
ending, command = sys.argv[1], sys.argv[2:]
ours, theirs = pty.openpty()
settings = termios.tcgetattr(theirs)
process = subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=subprocess.DEVNULL,
                           start_new_session=True)
try:
    while os.read(ours, 1) != b">":
        pass
    os.write(ours, b"z\x13")
    print("after the prompt:", b"".join(os.read(ours, 1) for _ in range(4)).decode())
    if ending.startswith("SIG"):
        process.send_signal(getattr(signal, ending))
    else:
        os.write(ours, ending.encode())
    process.wait()
finally:
    process.kill()

# Only a killed command may leave the restoring until after its end.
while ending == "SIGKILL" and termios.tcgetattr(theirs) != settings:
    time.sleep(0.05)
print("restored" if termios.tcgetattr(theirs) == settings else "left changed")
