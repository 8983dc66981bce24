"""`python -m pilecode`, for machines where the `pilecode` command is not on the path."""

from pilecode.tools.cli import main

if __name__ == "__main__":
    main()
