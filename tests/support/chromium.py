"""How the tests start Chromium."""
import os


def headless(*arguments):
    """Its command line, with a new profile in this folder and none of its own network traffic."""
    return ["chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
            "--disable-background-networking", "--disable-component-update", "--disable-sync",
            "--user-data-dir=profile", *(["--no-sandbox"] if os.geteuid() == 0 else []), *arguments]
