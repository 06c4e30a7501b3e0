"""`python -m pelve` is the `pelve` command."""

import sys

from pelve._cli import main

if __name__ == "__main__":
    sys.exit(main())
