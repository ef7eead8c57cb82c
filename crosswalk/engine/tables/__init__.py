"""The mapping tables: reading them, checking them and compiling them for the stylesheets."""
