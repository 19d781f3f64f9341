"""Set up and open the app: `python scripts/start.py [--port N] [--no-browser]`."""

import sys

from environment import python, set_up

if __name__ == "__main__":
    set_up()
    sys.exit(python("-m", "kpaths", "app", *sys.argv[1:]))
