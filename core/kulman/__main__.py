"""`python -m kulman` is the `kulman` command."""

from kulman.cli import main

if __name__ == "__main__":
    main()
