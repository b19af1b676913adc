"""`python -m farsi_ttp` is the same as `farsi-ttp`."""

import sys

from ._cli.main import main

if __name__ == "__main__":
    sys.exit(main())
