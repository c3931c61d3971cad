"""Make `python -m grasshop` do the same as the `grasshop` command."""

from grasshop.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
